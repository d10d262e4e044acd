#!/usr/bin/env node
import '@cadangan/cli';
