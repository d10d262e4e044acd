import '@fontsource-variable/inter/wght.css';
import './styles/colors.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/form.css';
import './styles/controls.css';
import './styles/results.css';
import './styles/print.css';
import { render } from 'preact';
import { followAddress } from './address.ts';
import { App } from './app.tsx';
import { followTheme } from './layout/theme.tsx';

followAddress();
followTheme();
render(<App />, document.getElementById('app') as HTMLElement);
