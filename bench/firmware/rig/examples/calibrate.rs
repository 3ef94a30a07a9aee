//! Work of known size, which the tests use to check the rig's own measurements.
#![no_std]
#![no_main]

use core::{arch::asm, hint::black_box};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use plotlet_rig::BUFFER_BYTES;

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut STATE: [u8; 1000] = [0; 1000];
    black_box(STATE);
    use_stack_floats_and_an_index();
    let mut buffer = [0; BUFFER_BYTES];
    let panel = &mut plotlet_rig::connect(&mut buffer);
    plotlet_rig::play(|index, [value]| {
        run_20_000_instructions();
        // The first frame is the dearest, and the next dearest is in the warm-up.
        if index == 0 {
            (0..9).for_each(|_| run_20_000_instructions());
            panel
                .fill_solid(&Rectangle::new(Point::new(0, 10), Size::new(320, 9)), Rgb565::BLUE)?;
        } else if index == 1 {
            (0..4).for_each(|_| run_20_000_instructions());
            panel.fill_solid(&Rectangle::new(Point::new(0, 10), Size::new(300, 1)), Rgb565::RED)?;
        }
        let area = Rectangle::new(Point::new(5, 7), Size::new(3, 2));
        panel.fill_solid(&area, Rgb565::RED)?;
        let colors = [Rgb565::GREEN, Rgb565::BLUE];
        panel.fill_contiguous(&Rectangle::new(Point::new(0, 1), Size::new(1, 2)), colors)?;
        panel.set_pixel(value as u16, 239, Rgb565::WHITE)
    })
    .finish()
}

#[inline(never)]
fn use_stack_floats_and_an_index() {
    black_box(black_box(&mut [0_u8; 2000])[black_box(1)]);
    black_box(black_box(1.5_f64) * black_box(2.5));
}

#[inline(never)]
fn run_20_000_instructions() {
    // SAFETY: it only counts down a register that it declares.
    unsafe { asm!("2: subs {n}, #1", "bne 2b", n = inout(reg) 10_000_u32 => _) }
}
