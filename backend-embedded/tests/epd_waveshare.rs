//! Charts through the published `epd-waveshare` driver, decoded from its SPI bytes.

mod common;

use common::{
    bus::{Bus, Idle, word},
    charts::day,
    picture::Picture,
};
use embedded_graphics::{
    pixelcolor::{BinaryColor, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use epd_waveshare::{
    color::{Color, TriColor},
    epd2in9bc::{Display2in9bc, Epd2in9bc},
    epd4in2::{Display4in2, Epd4in2},
    epd7in5b_v2::{Display7in5, Epd7in5},
    prelude::{DisplayRotation, WaveshareDisplay, WaveshareThreeColorDisplay},
};
use plotlet::{Compose, live::StripChart, style::Theme};
use plotlet_embedded::{Bands, BlackWhiteRed, Dithered, Recolored, Tracker};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(400, 300));
const ROW_BYTES: usize = 400 / 8;

/// An UltraChip controller: two planes of bits, which reach the glass at a refresh.
#[derive(Default)]
struct Paper {
    bus: Bus,
    width: usize,
    height: usize,
    memory: [Vec<u8>; 2],
    glass: [Vec<u8>; 2],
    /// First and last column, then row, while partial mode is on.
    window: Option<[usize; 4]>,
}

impl Paper {
    /// Obeys what was sent, and returns how many bytes of it were pixels.
    fn receive(&mut self) -> usize {
        let mut count = 0;
        for (command, data) in self.bus.take() {
            match command {
                0x10 | 0x13 => {
                    self.write(usize::from(command == 0x13), &data);
                    count += data.len();
                }
                0x12 => self.glass = self.memory.clone(),
                0x61 => {
                    // A small controller takes its width in one byte.
                    let data = [vec![0; 4 - data.len()], data].concat();
                    (self.width, self.height) = (word(&data, 0), word(&data, 1));
                    self.memory.fill(vec![0xa5; self.width / 8 * self.height]);
                }
                0x90 => self.window = Some([0, 1, 2, 3].map(|index| word(&data, index))),
                0x92 => self.window = None,
                // The rest set voltages and waveforms, or ask for the status.
                _ => {}
            }
        }
        count
    }

    fn write(&mut self, plane: usize, data: &[u8]) {
        let whole = [0, self.width - 1, 0, self.height - 1];
        let [left, right, top, bottom] = self.window.unwrap_or(whole);
        let length = (right + 1 - left) / 8;
        assert_eq!(data.len(), length * (bottom + 1 - top), "fills its window");
        for (y, row) in (top..).zip(data.chunks(length)) {
            self.memory[plane][(y * self.width + left) / 8..][..length].copy_from_slice(row);
        }
    }

    fn picture<C: PixelColor + std::fmt::Debug>(&self, color: fn([bool; 2]) -> C) -> Picture<C> {
        Picture::from_fn(Size::new(self.width as u32, self.height as u32), |x, y| {
            let byte = (y * self.width + x) / 8;
            color(self.glass.each_ref().map(|plane| plane[byte] << (x % 8) & 0x80 != 0))
        })
    }

    fn black_and_white(&self) -> Picture<BinaryColor> {
        self.picture(|[_old, new]| new.into())
    }
}

fn connect<E: WaveshareDisplay<Bus, Idle, Bus, Bus, Idle>>() -> (E, Bus, Paper) {
    let paper = Paper::default();
    let (mut spi, reset) = (paper.bus.clone(), Bus::default());
    let driver = E::new(&mut spi, Idle, paper.bus.clone(), reset, &mut Idle, None).unwrap();
    (driver, spi, paper)
}

fn ink(color: BinaryColor) -> Color {
    if color.is_on() { Color::White } else { Color::Black }
}

#[test]
fn a_partial_update_of_the_changed_rows_gives_the_new_picture() {
    let (mut driver, mut spi, mut paper) = connect::<Epd4in2<_, _, _, _, _>>();
    let mut frame = Display4in2::default();
    let (mut buffer, mut tracker) = ([BinaryColor::On; 400 * 4], Tracker::<300>::new());
    let sent = [12, 12, 5].map(|last| {
        let chart = day(last).at(SCREEN).theme(&Theme::PAPER);
        let display = &mut Recolored::new(&mut frame, ink);
        Bands::new(&mut buffer).update(&chart, &mut tracker, display).unwrap();
        let top = tracker.changed().map(|area| area.rows().start as u32).min();
        let bottom = tracker.changed().map(|area| area.rows().end as u32).max();
        if let Some((top, bottom)) = top.zip(bottom) {
            let rows = &frame.buffer()[top as usize * ROW_BYTES..bottom as usize * ROW_BYTES];
            let height = bottom - top;
            driver.update_partial_frame(&mut spi, &mut Idle, rows, 0, top, 400, height).unwrap();
            driver.display_frame(&mut spi, &mut Idle).unwrap();
        }
        let sent = paper.receive();
        let mut expected = Picture::new(SCREEN.size, BinaryColor::Off);
        chart.draw(&mut expected).unwrap();
        paper.black_and_white().assert_same(&expected);
        sent
    });
    assert!(sent[0] == 15_000 && sent[1] == 0 && (1..15_000).contains(&sent[2]), "{sent:?}");
    assert_eq!(paper.black_and_white().at(Point::zero()), BinaryColor::On, "the paper is white");
}

#[test]
fn strip_updates_arrive() {
    let (mut driver, mut spi, mut paper) = connect::<Epd4in2<_, _, _, _, _>>();
    let mut frame = Display4in2::default();
    let mut strip = StripChart::<i16, 48>::builder(SCREEN).theme(&Theme::PAPER).build();
    for hour in 0..6 {
        (0..12).for_each(|step| strip.push(hour * 5 + step % 7));
        strip.update(&mut Recolored::new(&mut frame, ink)).unwrap();
        driver.update_and_display_frame(&mut spi, frame.buffer(), &mut Idle).unwrap();
        paper.receive();
        let mut expected = Picture::new(SCREEN.size, BinaryColor::Off);
        strip.clone().redraw(&mut expected).unwrap();
        paper.black_and_white().assert_same(&expected);
    }
}

#[test]
fn three_colours_arrive_in_two_planes() {
    let (mut driver, mut spi, mut paper) = connect::<Epd7in5<_, _, _, _, _>>();
    let mut frame = Display7in5::default();
    let chart = day(12).at(frame.bounding_box()).theme(&BlackWhiteRed::THEME);
    let mut inks = Recolored::new(&mut frame, |color| match color {
        BlackWhiteRed::Black => TriColor::Black,
        BlackWhiteRed::White => TriColor::White,
        BlackWhiteRed::Red => TriColor::Chromatic,
    });
    let mut buffer = [Rgb888::WHITE; 800];
    Bands::new(&mut buffer).draw(&chart, &mut Dithered::new(&mut inks)).unwrap();
    let (black, red) = (frame.bw_buffer(), frame.chromatic_buffer());
    driver.update_color_frame(&mut spi, &mut Idle, black, red).unwrap();
    driver.display_frame(&mut spi, &mut Idle).unwrap();
    paper.receive();

    let mut expected = Picture::new(Size::new(800, 480), BlackWhiteRed::Black);
    Bands::new(&mut buffer).draw(&chart, &mut Dithered::new(&mut expected)).unwrap();
    assert!(expected.count(BlackWhiteRed::Red) > 0 && expected.count(BlackWhiteRed::Black) > 0);
    let shown = paper.picture(|planes| match planes {
        [_, true] => BlackWhiteRed::Red,
        [true, false] => BlackWhiteRed::White,
        [false, false] => BlackWhiteRed::Black,
    });
    shown.assert_same(&expected);
}

#[test]
fn the_small_three_colour_panel_takes_only_whole_frames() {
    let (mut driver, mut spi, mut paper) = connect::<Epd2in9bc<_, _, _, _, _>>();
    let page = Rectangle::new(Point::zero(), Size::new(296, 128));
    let (chart, mut buffer) = (day(12).at(page).theme(&BlackWhiteRed::THEME), [Rgb888::WHITE; 592]);
    let inks: [fn(BlackWhiteRed) -> Color; 2] = [
        |color| ink((color != BlackWhiteRed::Black).into()),
        |color| ink((color != BlackWhiteRed::Red).into()),
    ];
    let [black, red] = inks.map(|ink| {
        let mut frame = Display2in9bc::default();
        frame.set_rotation(DisplayRotation::Rotate90);
        let mut plane = Recolored::new(&mut frame, ink);
        Bands::new(&mut buffer).draw(&chart, &mut Dithered::new(&mut plane)).unwrap();
        frame
    });
    paper.receive();
    driver.update_partial_frame(&mut spi, &mut Idle, black.buffer(), 0, 0, 128, 296).unwrap();
    assert_eq!(paper.bus.take(), [], "the manual says that it sends nothing");
    driver.update_color_frame(&mut spi, &mut Idle, black.buffer(), red.buffer()).unwrap();
    driver.display_frame(&mut spi, &mut Idle).unwrap();
    assert_eq!(paper.receive(), 2 * 296 * 128 / 8);

    let mut expected = Picture::new(page.size, BlackWhiteRed::Black);
    Bands::new(&mut buffer).draw(&chart, &mut Dithered::new(&mut expected)).unwrap();
    assert!(expected.count(BlackWhiteRed::Red) > 0);
    let upright = paper.picture(|planes| match planes {
        [_, false] => BlackWhiteRed::Red,
        [true, true] => BlackWhiteRed::White,
        [false, true] => BlackWhiteRed::Black,
    });
    Picture::from_fn(page.size, |x, y| upright.at(Point::new(127 - y as i32, x as i32)))
        .assert_same(&expected);
}

#[test]
#[should_panic = "not implemented"]
fn the_large_three_colour_panel_has_no_partial_update() {
    let (mut driver, mut spi, _) = connect::<Epd7in5<_, _, _, _, _>>();
    let _ = driver.update_partial_frame(&mut spi, &mut Idle, &[0; 100], 0, 0, 800, 1);
}
