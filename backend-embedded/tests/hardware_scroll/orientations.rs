//! Every way to set a panel up, as the manual says, against the same panel scrolled in software.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use mipidsi::{
    Builder,
    interface::SpiInterface,
    models::{ILI9341Rgb565, Model, ST7789},
    options::{HorizontalRefreshOrder, Orientation, RefreshOrder, Rotation, VerticalRefreshOrder},
};
use plotlet::{canvas::Margins, live::StripChart};
use plotlet_embedded::{HardwareScroll, ScrollAxis, ScrollCommand};

use crate::{
    Random,
    common::{
        bus::{Bus, Idle},
        controller::Controller,
    },
};

/// A glass's width and height, and its offset in the controller's memory.
type Glass = [u16; 4];

fn play<M: Model<ColorFormat = Rgb565>>(
    model: fn() -> M,
    [width, height, x, y]: Glass,
    (orientation, order): (Orientation, VerticalRefreshOrder),
) {
    let [(mut lcd, bus), (mut twin, twin_bus)] = [(); 2].map(|()| {
        let bus = Bus::default();
        let interface = SpiInterface::new(bus.clone(), bus.clone(), vec![0; 512].leak());
        let builder = Builder::new(model(), interface)
            .display_size(width, height)
            .display_offset(x, y)
            .refresh_order(RefreshOrder::new(order, HorizontalRefreshOrder::LeftToRight))
            .orientation(orientation);
        (builder.init(&mut Idle).unwrap(), bus)
    });
    let mut scroll =
        HardwareScroll::new(ScrollAxis::from_degrees(lcd.orientation().rotation.degree()))
            .bottom_to_top(order == VerticalRefreshOrder::BottomToTop)
            .hidden_lines(y, 320 - height - y);
    let untouched = format!("{scroll:?}");

    // No room for X labels, which only software would draw.
    let builder = StripChart::<i16, 90>::builder(lcd.bounding_box()).y_range(-400..=400);
    let mut charts = [(); 2].map(|()| builder.clone().margins(Margins::new(34, 6, 11, 1)).build());
    let (mut controllers, mut random) = ([Controller::new(), Controller::new()], Random(3));
    for burst in [1, 1, 7, 40, 1, 30, 13, 1] {
        for sample in (0..burst).map(|_| random.sample()) {
            charts.iter_mut().for_each(|chart| chart.push(sample));
        }
        let sent = scroll.update(&mut charts[0], &mut lcd, |lcd, command| match command {
            ScrollCommand::Area { fixed_start, fixed_end } => {
                lcd.set_vertical_scroll_region(fixed_start, fixed_end)
            }
            ScrollCommand::Offset(line) => lcd.set_vertical_scroll_offset(line),
        });
        sent.unwrap();
        charts[1].update(&mut twin).unwrap();
        for (controller, bus) in controllers.iter_mut().zip([&bus, &twin_bus]) {
            for (command, data) in bus.take() {
                controller.obey(command, &data);
                if command == 0x36 {
                    let from_mode = HardwareScroll::from_address_mode(data[0]);
                    let from_mode = from_mode.hidden_lines(y, 320 - height - y);
                    assert_eq!(format!("{from_mode:?}"), untouched);
                }
            }
        }
        let [own, other] = &controllers;
        let pixels = (0..320).flat_map(|y| (0..240).map(move |x| (x, y)));
        let wrong = pixels.filter(|&(x, y)| own.seen(0, x, y) != other.seen(0, x, y)).count();
        assert_eq!(wrong, 0, "{width}x{height}, {orientation:?}, {order:?}");
        assert_eq!(scroll.is_active(), orientation.rotation.is_vertical());
    }
}

#[test]
fn both_controllers_scroll_in_all_eight_orientations() {
    let turned = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270]
        .map(|rotation| Orientation::new().rotate(rotation));
    for orientation in turned.into_iter().chain(turned.map(Orientation::flip_horizontal)) {
        for order in [VerticalRefreshOrder::TopToBottom, VerticalRefreshOrder::BottomToTop] {
            play(|| ILI9341Rgb565, [240, 320, 0, 0], (orientation, order));
            for glass in [[240, 320, 0, 0], [240, 240, 0, 0], [135, 240, 52, 40]] {
                play(|| ST7789, glass, (orientation, order));
            }
        }
    }
}
