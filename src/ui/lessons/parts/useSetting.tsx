import { useCue } from "../../document/progress.ts";
import { readSetting, type Setting } from "../../document/settings.ts";
import { useAccess } from "../../kit/access.ts";
import { Notice } from "../../kit/Notice.tsx";
import { Slider } from "../../kit/Slider.tsx";

/** A number that is kept in the link, with its slider. `set` is missing where the link locks or hides it. */
export function useSetting(setting: Setting) {
  const cue = useCue();
  const { value, fault } = readSetting(setting, cue.settings[setting.name]);
  const { hidden, locked } = useAccess(setting.name);
  const set = (next: number) => cue.set(setting.name, Math.min(setting.max, Math.max(setting.min, next)));
  const slider = (
    <>
      {fault && (
        <Notice kind="warning" title="The link has a mistake." onDismiss={() => set(value)}>
          {fault}
        </Notice>
      )}
      <Slider {...setting} value={value} onChange={set} />
    </>
  );
  return { value, slider, set: hidden || locked ? undefined : set };
}
