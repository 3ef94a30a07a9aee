//! A program written against the first release, which every later one must build and run.
#![no_std]
#![no_main]

use core::{convert::Infallible, hint::black_box};

use cortex_m_semihosting::debug::{self, EXIT_FAILURE, EXIT_SUCCESS};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use plotlet::prelude::*;

static LIMITS: [Threshold<i16>; 2] = [Threshold::line(850), Threshold::band(180, 240)];

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut lcd = Lcd { red: 0, blue: 0 };
    let flow = Trace::new().name("Flow").color(Color::hex(0xff0000)).filled().width(2);
    let back = Trace::new().name("Return").color(Color::hex(0x0000ff)).marker(Marker::Square, 3);
    let mut strip = StripChart::<i16, 200, 2>::builder(lcd.bounding_box())
        .time_window(10_000)
        .title("Boiler")
        .unit("°C")
        .decimals(1)
        .legend()
        .thresholds(&LIMITS)
        .traces([flow, back])
        .build();
    let mut has_failed = false;
    for step in 0..60 {
        // Hidden from the optimiser, as a sensor's readings would be.
        let (now, reading) = black_box((step as u32 * 250, [600 + 5 * step, 400 - 3 * step]));
        strip.push_at(now, reading);
        has_failed |= strip.update(&mut lcd).is_err();
    }
    stop(!has_failed && lcd.red > 1_000 && lcd.blue > 1_000)
}

/// In place of a driver, it counts the pixels of each trace.
struct Lcd {
    red: u32,
    blue: u32,
}

impl OriginDimensions for Lcd {
    fn size(&self) -> Size {
        black_box(Size::new(240, 135))
    }
}

impl DrawTarget for Lcd {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(_, color) in pixels {
            self.red += u32::from(color == Rgb565::RED);
            self.blue += u32::from(color == Rgb565::BLUE);
        }
        Ok(())
    }
}

fn stop(has_worked: bool) -> ! {
    loop {
        debug::exit(if has_worked { EXIT_SUCCESS } else { EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    stop(false)
}
