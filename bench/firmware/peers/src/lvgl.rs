//! Joins the LVGL scenes in `lvgl/scene.c` to the rig.

use core::{convert::Infallible, ffi::c_void, slice};
use mipidsi::dcs::{DcsCommand, InterfaceExt, SetColumnAddress, SetPageAddress, WriteMemoryStart};
use plotlet_rig::{BUFFER_BYTES, Panel};
use plotlet_scenes::strip::{SAMPLES, white_noise};

const STRIP_SAMPLES: i32 = SAMPLES as i32;
/// As in plotlet's `full` scene.
const FULL_SAMPLES: i32 = 240;
/// The ST7789's RAMCTRL command, with the setting that spares LVGL from swapping each pixel's bytes.
const LITTLE_ENDIAN: (u8, [u8; 2]) = (0xb0, [0x00, 0xf8]);

unsafe extern "C" {
    fn scene_start(panel: *mut c_void, samples: i32, sweep: bool);
    fn scene_step(value: i32);
    fn scene_invalidate();
    fn bars_start(panel: *mut c_void);
    fn bars_step(index: u32, value: i32);
    fn scene_heap_peak() -> usize;
}

/// Plays the signal through `lv_chart` in its circular mode if `sweep`, else in its shift mode.
pub fn run(sweep: bool) -> ! {
    // SAFETY: `play` starts the scene before any step, with a panel that outlives them all.
    unsafe { play(|panel| scene_start(panel, STRIP_SAMPLES, sweep), |_, value| scene_step(value)) }
}

/// Scrolls the noise of plotlet's `hardware-scroll` scene.
pub fn run_noise() -> ! {
    let noise = |index| white_noise(index).into();
    // SAFETY: as in `run`.
    unsafe {
        play(|panel| scene_start(panel, STRIP_SAMPLES, false), |index, _| scene_step(noise(index)))
    }
}

/// Draws the whole screen for each sample.
pub fn run_full() -> ! {
    // SAFETY: as in `run`.
    unsafe {
        let step = |_, value| {
            scene_invalidate();
            scene_step(value);
        };
        play(|panel| scene_start(panel, FULL_SAMPLES, false), step)
    }
}

/// Changes one of twelve bars for each sample.
pub fn run_bars() -> ! {
    // SAFETY: as in `run`.
    unsafe { play(|panel| bars_start(panel), |index, value| bars_step(index, value)) }
}

fn play(start: impl FnOnce(*mut c_void), mut step: impl FnMut(u32, i32)) -> ! {
    let mut buffer = [0; BUFFER_BYTES];
    let mut panel = plotlet_rig::connect(&mut buffer);
    // SAFETY: the driver is given no pixels, so their byte order is nothing to it.
    check(unsafe { panel.dcs() }.write_raw(LITTLE_ENDIAN.0, &LITTLE_ENDIAN.1));
    start((&raw mut panel).cast());
    let report = plotlet_rig::play(|index, [value]| {
        step(index, value.into());
        Ok::<(), Infallible>(())
    });
    // SAFETY: LVGL has been started.
    report.with_heap_peak(unsafe { scene_heap_peak() }).finish()
}

/// Sends a band in one window, with its pixels in one write, as to DMA.
///
/// # Safety
/// `pixels` covers `area`, which is LVGL's: left, top, right and bottom, inclusive.
#[unsafe(no_mangle)]
unsafe extern "C" fn panel_send(panel: &mut Panel, area: &[i32; 4], pixels: *const u8) {
    let [left, top, right, bottom] = area.map(|edge| edge as u16);
    let length = 2 * usize::from(right + 1 - left) * usize::from(bottom + 1 - top);
    // SAFETY: the caller's promise.
    let pixels = unsafe { slice::from_raw_parts(pixels, length) };
    // SAFETY: the driver remembers no window.
    let bus = unsafe { panel.dcs() };
    check(bus.write_command(SetColumnAddress::new(left, right)));
    check(bus.write_command(SetPageAddress::new(top, bottom)));
    check(bus.write_raw(WriteMemoryStart.instruction(), pixels));
}

fn check<E>(outcome: Result<(), E>) {
    if outcome.is_err() {
        plotlet_rig::fail(c"the bus failed\n");
    }
}
