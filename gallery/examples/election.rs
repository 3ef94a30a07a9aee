//! Seats at two UK general elections, from polygons and padding alone.

use plotlet::prelude::*;

const SEATS: [(&str, u32, [u16; 2]); 6] = [
    ("Conservative", 0x0087dc, [317, 365]),
    ("Labour", 0xe4003b, [262, 202]),
    ("SNP", 0xd9b800, [35, 48]),
    ("Liberal Democrat", 0xfa8c1a, [12, 11]),
    ("DUP", 0xb5533c, [10, 8]),
    ("Green", 0x3aa63f, [1, 1]),
];

pub fn chart() -> impl Shape {
    let parties = SEATS.iter().map(|&(party, color, [before, after])| {
        let bar = |from, to, seats| {
            let (left, right) = (Value::category(party, from), Value::category(party, to));
            polygon([(left, 0), (left, seats), (right, seats), (right, 0)])
        };
        let color = Color::hex(color);
        overlay([
            bar(0.0, 0.5, before).color(color.with_alpha(110)),
            bar(0.5, 1.0, after).color(color),
        ])
        .padding(Margins::new(5, 0, 5, 0))
    });
    overlay(parties)
        .round_y()
        .axes()
        .title("UK general elections")
        .subtitle("Seats in 2017 (faint) and 2019")
}
