//! A voltage and the chip's temperature, on a Raspberry Pi Pico with a 240×320 ST7789.
//!
//! `docs/pico.md` has the wiring. It has not been run on hardware.
#![no_std]
#![no_main]

mod sampler;
mod screen;

use embedded_hal::{digital::PinState, spi::MODE_3};
use embedded_hal_bus::spi::ExclusiveDevice;
use mipidsi::{
    Builder,
    interface::SpiInterface,
    models::ST7789,
    options::{ColorInversion, Orientation, Rotation},
};
use panic_halt as _;
use rp2040_hal::{
    Adc, Clock, Sio, Spi, Timer, Watchdog,
    adc::AdcPin,
    clocks::init_clocks_and_plls,
    fugit::RateExtU32,
    gpio::{FunctionSpi, Pins},
    pac::Peripherals,
};

#[unsafe(link_section = ".boot2")]
#[used]
static BOOT_LOADER: [u8; 256] = rp2040_boot2::BOOT_LOADER_W25Q080;

const CRYSTAL_HZ: u32 = 12_000_000;
/// Half of what the ST7789 allows, to leave a margin for jumper wires.
const SPI_HZ: u32 = 31_250_000;

#[rp2040_hal::entry]
fn main() -> ! {
    let mut chip = Peripherals::take().expect("taken once");
    let resets = &mut chip.RESETS;
    let mut watchdog = Watchdog::new(chip.WATCHDOG);
    let clocks = init_clocks_and_plls(
        CRYSTAL_HZ,
        chip.XOSC,
        chip.CLOCKS,
        chip.PLL_SYS,
        chip.PLL_USB,
        resets,
        &mut watchdog,
    )
    .expect("the crystal runs");
    let mut timer = Timer::new(chip.TIMER, resets, &clocks);
    let pins = Pins::new(chip.IO_BANK0, chip.PADS_BANK0, Sio::new(chip.SIO).gpio_bank0, resets);

    let clock = pins.gpio18.into_function::<FunctionSpi>();
    let data = pins.gpio19.into_function::<FunctionSpi>();
    let select = pins.gpio17.into_push_pull_output_in_state(PinState::High);
    let data_or_command = pins.gpio16.into_push_pull_output();
    let reset = pins.gpio20.into_push_pull_output();
    let _backlight = pins.gpio21.into_push_pull_output_in_state(PinState::High);

    let bus = Spi::<_, _, _, 8>::new(chip.SPI0, (data, clock));
    let bus = bus.init(resets, clocks.peripheral_clock.freq(), SPI_HZ.Hz(), MODE_3);
    let Ok(device) = ExclusiveDevice::new(bus, select, timer);
    let mut bytes = [0; 512];
    let mut display = Builder::new(ST7789, SpiInterface::new(device, data_or_command, &mut bytes))
        .reset_pin(reset)
        .invert_colors(ColorInversion::Inverted)
        .orientation(Orientation::new().rotate(Rotation::Deg90))
        .init(&mut timer)
        .expect("the size suits the controller");

    let input = AdcPin::new(pins.gpio26.into_floating_input()).expect("GP26 is an analogue pin");
    let alarm = timer.alarm_0().expect("taken once");
    let mut samples = sampler::start(Adc::new(chip.ADC, resets), input, timer, alarm);

    let mut screen = screen::Screen::new();
    loop {
        while let Some(sample) = samples.dequeue() {
            screen.push(sample);
        }
        // After a failure, each chart repairs itself at its next update.
        let _ = screen.update(&mut display);
        cortex_m::asm::wfi();
    }
}
