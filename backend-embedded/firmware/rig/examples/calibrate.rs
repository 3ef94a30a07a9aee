//! Work of known size, which the tests use to check the rig's own measurements.
#![no_std]
#![no_main]

use core::{arch::asm, convert::Infallible, hint::black_box};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

#[cortex_m_rt::entry]
fn main() -> ! {
    static mut STATE: [u8; 1000] = [0; 1000];
    black_box(STATE);
    use_stack_and_floats();
    plotlet_rig::play(|_, [value], panel| {
        run_20_000_instructions();
        let area = Rectangle::new(Point::new(5, 7), Size::new(3, 2));
        panel.fill_solid(&area, Rgb565::RED)?;
        let colors = [Rgb565::GREEN, Rgb565::BLUE];
        panel.fill_contiguous(&Rectangle::new(Point::new(0, 1), Size::new(1, 2)), colors)?;
        Pixel(Point::new(value.into(), 239), Rgb565::WHITE).draw(panel)?;
        Ok::<(), Infallible>(())
    })
    .finish()
}

#[inline(never)]
fn use_stack_and_floats() {
    black_box(&mut [0_u8; 2000]);
    black_box(black_box(1.5_f64) * black_box(2.5));
}

#[inline(never)]
fn run_20_000_instructions() {
    // SAFETY: it only counts down a register that it declares.
    unsafe { asm!("2: subs {n}, #1", "bne 2b", n = inout(reg) 10_000_u32 => _) }
}
