//! Composed charts as firmware.

#[path = "../common/mod.rs"]
mod common;
mod footprint;
mod small_chip;

use common::{assert_equals_host, signal};
use plotlet_bench::{Baggage, Chip, Firmware, Mode, Program};
use plotlet_scenes::{EveryNth, examples::weather_station::WeatherStation};

const ONLY_IF_ASKED_FOR: [&str; 3] =
    ["plotlet::scale::log::", "plotlet::scale::calendar", "libm::math::log"];

fn linked(name: &'static str) -> Vec<&'static str> {
    let firmware =
        Firmware::build(Program::Plotlet(name), Chip::M4, Mode::Measure, &signal()).unwrap();
    firmware.run().expect("it runs to the end");
    let elf = firmware.elf().unwrap();
    for baggage in [Baggage::Allocator, Baggage::FloatFormatting] {
        assert_eq!(elf.find(baggage), [""; 0], "{name}");
    }
    ONLY_IF_ASKED_FOR
        .into_iter()
        .filter(|part| elf.symbol_names().any(|symbol| symbol.contains(part)))
        .collect()
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn linear_axes_link_no_logarithm_and_no_calendar() {
    assert_eq!((linked("election"), linked("exchange-rates")), (vec![], vec![]));
    assert_eq!(linked("log-and-time"), ONLY_IF_ASKED_FOR);
}

#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn composed_charts_draw_the_hosts_pixels() {
    assert_equals_host("election", &signal(), |host| {
        host.add("election", plotlet_scenes::election())
    });
    assert_equals_host("exchange-rates", &signal(), |host| {
        host.add("rates", plotlet_scenes::exchange_rates())
    });
}

/// The M0 has 16 KB of RAM, so this also shows that it fits.
#[test]
#[ignore = "needs QEMU: run `cargo xtask test`"]
fn the_weather_station_draws_the_hosts_pixels() {
    assert_equals_host("weather-station", &signal(), |host| {
        host.add("station", EveryNth::<_>(WeatherStation::empty()))
    });
}
