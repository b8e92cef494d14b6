import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Alert } from '../design/states';
import { LayerPanel } from './controls/layer-panel';
import { MeasureBar } from './controls/measure-bar';
import { ScaleLegend } from './controls/scale-legend';
import { SectionBar } from './controls/section-bar';
import { Surface } from './controls/surface';
import { type Switch, Toolbar } from './controls/toolbar';
import { sectionFacing, type Section } from './geometry/section';
import { isPlanView, type Pixel } from './geometry/viewpoint';
import { Marks } from './marks/marks';
import { Notice } from './notice';
import type { ViewerProps } from './props';
import type { Layer } from './scene';
import { useMeasurement } from './use-measurement';
import { usePart } from './use-part';
import { useStage } from './use-stage';
import styles from './view.module.css';

const WITHOUT_GRAPHICS = {
  absent: 'This browser offers no WebGL. Switch on its graphics acceleration to see the 3D view.',
  lost: 'The graphics card has dropped the 3D view. If it does not come back, reload the page.',
};

export function View(props: ViewerProps): ReactNode {
  const { scene, focus, bearing, onPick, fallback, label = '3D view', controls = 'full' } = props;
  const root = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const { stage, frame, graphics } = useStage(host);
  const { part, fault } = usePart(scene.part);
  const { measurement, ...measuring } = useMeasurement();
  const [hidden, setHidden] = useState<ReadonlySet<Layer>>(new Set(props.hiddenLayers));
  const [showsLayers, setShowsLayers] = useState(false);
  const [section, setSection] = useState<Section>();

  useEffect(
    () => stage?.show({ ...scene, part, hidden, section }),
    [stage, scene, part, hidden, section],
  );
  useEffect(() => bearing && stage?.fit(bearing), [stage, bearing]);
  // A focus is compared by value, so that a page may write it in place.
  const steadyFocus = useMemo(() => focus, [JSON.stringify(focus)]);
  useEffect(() => steadyFocus && stage?.focusOn(steadyFocus), [stage, steadyFocus]);

  function pressed(pixel: Pixel): void {
    if (measurement) return measuring.take(stage?.pointAt(pixel));
    const pick = onPick && stage?.faceAt(pixel);
    if (pick) onPick(pick);
  }

  const bounds = frame?.workBounds;
  const toggleSection = (): void =>
    setSection(!section && bounds ? sectionFacing(bounds, 1, frame.view) : undefined);
  const switches: Switch[] = [
    { label: 'Layers', isOn: showsLayers, toggle: () => setShowsLayers(!showsLayers) },
    { label: 'Section', isOn: !!section, toggle: toggleSection, isIdle: !bounds },
    { label: 'Measure', isOn: !!measurement, toggle: measuring.toggle, isIdle: !bounds },
  ];

  return (
    <>
      <div ref={root} className={styles.view} hidden={graphics !== 'working'}>
        <Surface
          host={host}
          stage={stage}
          label={label}
          yieldsWheel={controls === 'preview'}
          isMeasuring={!!measurement}
          onPress={pressed}
          onHover={(pixel) => measuring.hover(pixel && stage?.pointAt(pixel))}
        />
        {stage && frame && (
          <>
            <Marks
              {...frame}
              datum={scene.datum ?? (part && [0, 0, 0])}
              contact={scene.contact}
              measurement={measurement}
            />
            <div className={styles.panels}>
              <Toolbar
                stage={stage}
                root={root}
                isPlan={isPlanView(frame.view)}
                hasMachine={!!scene.machine && !hidden.has('machine')}
                switches={controls === 'full' ? switches : []}
              />
              {showsLayers && <LayerPanel scene={scene} hidden={hidden} onChange={setHidden} />}
              {part?.scalars && <ScaleLegend field={part.scalars} />}
              <div className={styles.foot}>
                {fault && <Alert>{fault}</Alert>}
                {measurement && <MeasureBar {...measurement} />}
                {section && bounds && (
                  <SectionBar
                    section={section}
                    bounds={bounds}
                    from={frame.view}
                    onChange={setSection}
                  />
                )}
              </div>
            </div>
          </>
        )}
      </div>
      {graphics !== 'working' &&
        (fallback ? (
          <div className={styles.notice} role="group" aria-label="Stored picture" tabIndex={0}>
            {fallback}
          </div>
        ) : (
          <Notice>{WITHOUT_GRAPHICS[graphics]}</Notice>
        ))}
    </>
  );
}
