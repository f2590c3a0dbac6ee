import { ChevronDown, CodeXml, Cpu, Palette, Share2, SlidersHorizontal, X } from 'lucide-preact';
import type { VNode } from 'preact';
import mark from '../mark.svg';
import { dismiss, notices } from '../model/notices.ts';
import { pending, type Run, run } from '../model/workbench.ts';
import { Button } from './controls.tsx';
import { FieldStage } from './field-stage.tsx';
import { Gallery } from './gallery.tsx';
import { onDemand } from './hooks.ts';
import { SetupPanel } from './panels/setup-panel.tsx';
import { SharePanel } from './panels/share-panel.tsx';
import { ViewPanel } from './panels/view-panel.tsx';
import { Readout } from './readout.tsx';
import { dock, isGalleryOpen, panel, type PanelName } from './state.ts';
import { Toolbar } from './toolbar.tsx';
import { Transport } from './transport.tsx';

const ProfileStage = onDemand(async () => (await import('./profile-stage.tsx')).ProfileStage);
const Dock = onDemand(async () => (await import('./dock.tsx')).Dock);
const EditPanel = onDemand(async () => (await import('./panels/edit-panel.tsx')).EditPanel);
const DevicePanel = onDemand(async () => (await import('./panels/device-panel.tsx')).DevicePanel);

const ICONS = { View: Palette, Setup: SlidersHorizontal, Edit: CodeXml, Share: Share2, Device: Cpu };
const PANELS = { View: ViewPanel, Setup: SetupPanel, Share: SharePanel, Device: DevicePanel };

function Header(): VNode {
  const problem = run.value?.session.problem;
  return (
    <header class="header">
      <span class="brand">
        <img src={mark} alt="" width={22} height={22} />
        <span>machstem</span>
      </span>
      <h1>
        <button
          type="button"
          class="button"
          aria-haspopup="dialog"
          title="Choose a case (G)"
          onClick={() => (isGalleryOpen.value = true)}
        >
          <span>{problem ? (problem.title ?? problem.name) : 'Choose a case'}</span>
          <ChevronDown size={16} aria-hidden />
        </button>
      </h1>
    </header>
  );
}

function PanelTabs(): VNode {
  return (
    <nav class="tabs" aria-label="Panels">
      {(Object.keys(ICONS) as PanelName[]).map((name) => (
        <Button
          key={name}
          label={name}
          icon={ICONS[name]}
          pressed={panel.value === name}
          disabled={!run.value && name !== 'Edit'}
          onClick={() => (panel.value = panel.value === name ? undefined : name)}
        />
      ))}
    </nav>
  );
}

function Panel({ name }: { name: PanelName }): VNode {
  const Body = name === 'Edit' ? undefined : PANELS[name];
  return (
    <aside class={name === 'Edit' ? 'panel wide' : 'panel'} aria-label={name} key={name}>
      {Body ? run.value && <Body run={run.value} /> : <EditPanel />}
    </aside>
  );
}

function Notices(): VNode {
  return (
    <div class="notices">
      {notices.value.map(({ topic, text, action }) => (
        <div key={topic} class={`notice ${topic}`} role={topic === 'error' ? 'alert' : 'status'}>
          <p>
            {text}{' '}
            {action && (
              <button type="button" class="link" onClick={action.run}>
                {action.label}
              </button>
            )}
          </p>
          <Button label="Dismiss" icon={X} bare onClick={() => dismiss(topic)} />
        </div>
      ))}
    </div>
  );
}

function Bench({ run }: { run: Run }): VNode {
  const { grid, resolved } = run.session.problem;
  const [description, reference] = [resolved.description, resolved.reference] as (string | undefined)[];
  return (
    <>
      <Toolbar run={run} />
      <div class="scene">
        {grid.dimensions === 2 ? <FieldStage run={run} /> : <ProfileStage run={run} />}
        <Readout run={run}>
          <p title={description}>{description}</p>
          <cite title={reference}>{reference}</cite>
        </Readout>
      </div>
      {dock.value && <Dock run={run} />}
    </>
  );
}

export function App(): VNode {
  const isBusy = pending.value > 0;
  return (
    <div class="app">
      <Header />
      <PanelTabs />
      <main aria-busy={isBusy}>
        <Notices />
        {run.value && <Bench run={run.value} />}
        {isBusy && (
          <p class="preparing" role="status">
            Preparing the run…
          </p>
        )}
      </main>
      {run.value && <Transport run={run.value} />}
      {panel.value && <Panel name={panel.value} />}
      {isGalleryOpen.value && <Gallery />}
    </div>
  );
}
