//! Joins the LVGL scene in `c/scene.c` to the rig.
#![no_std]

use core::convert::Infallible;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use plotlet_rig::Panel;

#[expect(improper_ctypes, reason = "C only passes the panel back")]
unsafe extern "C" {
    fn scene_start(sweep: bool);
    fn scene_step(value: i32, panel: &mut Panel);
    fn scene_invalidate();
    fn bars_start();
    fn bars_step(index: u32, value: i32, panel: &mut Panel);
    fn scene_heap_peak() -> usize;
}

/// Plays the signal through `lv_chart` in its circular mode if `sweep`, else in its shift mode.
pub fn run(sweep: bool) -> ! {
    // SAFETY: the scene is started before its other functions are called.
    unsafe {
        scene_start(sweep);
        play(|_, value, panel| scene_step(value, panel))
    }
}

/// Scrolls white noise.
pub fn run_noise() -> ! {
    // SAFETY: as in `run`.
    unsafe {
        scene_start(false);
        play(|index, _, panel| scene_step(plotlet_rig::noise(index).into(), panel))
    }
}

/// Draws the whole screen for each sample.
pub fn run_full() -> ! {
    // SAFETY: as in `run`.
    unsafe {
        scene_start(false);
        play(|_, value, panel| {
            scene_invalidate();
            scene_step(value, panel);
        })
    }
}

/// Changes one of twelve bars for each sample.
pub fn run_bars() -> ! {
    // SAFETY: as in `run`.
    unsafe {
        bars_start();
        play(|index, value, panel| bars_step(index, value, panel))
    }
}

fn play(mut step: impl FnMut(u32, i32, &mut Panel)) -> ! {
    let report = plotlet_rig::play(|index, [value], panel| {
        step(index, value.into(), panel);
        Ok::<(), Infallible>(())
    });
    // SAFETY: every caller has started LVGL.
    report.with_heap_peak(unsafe { scene_heap_peak() }).finish()
}

/// `area` is LVGL's: left, top, right and bottom, inclusive.
#[unsafe(no_mangle)]
unsafe extern "C" fn panel_send(panel: &mut Panel, area: &[i32; 4], pixels: *const u8) {
    let area = Rectangle::with_corners(Point::new(area[0], area[1]), Point::new(area[2], area[3]));
    let bytes = 2 * area.size.width * area.size.height;
    // SAFETY: LVGL hands over a buffer that covers the area.
    panel.send_buffer(&area, unsafe { core::slice::from_raw_parts(pixels, bytes as usize) });
}
