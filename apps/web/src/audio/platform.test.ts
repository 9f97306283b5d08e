import { afterEach, expect, it, vi } from 'vitest';
import { AudioDevice } from './platform.ts';

vi.mock('./speaker.ts', () => ({ Speaker: class {} }));
afterEach(() => vi.unstubAllGlobals());

function deviceWith(latencies) {
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('AudioContext', function fakeContext() {
    return { currentTime: 10, resume: async () => undefined, ...latencies };
  });
  const device = new AudioDevice();
  device.wake();
  return device;
}

it('holds what is shown back by the delay that the browser knows of, plus the one set by hand', () => {
  const device = deviceWith({ outputLatency: 0.2, baseLatency: 0.01 });
  device.extraDelaySeconds = 0.1;
  expect(device.heardTime).toBeCloseTo(9.69);
});

it('copes with a browser that reports no delay', () => {
  expect(deviceWith({}).heardTime).toBe(10);
});

it('explains a browser without Web Audio', () => {
  vi.stubGlobal('navigator', {});
  expect(() => new AudioDevice().wake()).toThrow(/Web Audio turned off/);
});
