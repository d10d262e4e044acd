export { defineMethod, type MethodDefinition, type PluginTypes, type TypeBuilder } from './define-method.ts';
export { AllowanceInput, type Option, type OptionBuilder, type OptionSettings, type OptionValues } from './options.ts';
