//! A program written against the first release, which every later one must build and run.
//! It draws each day's low and high as a dumbbell, to the files that its arguments name.

use plotlet::{prelude::*, shape::prelude::*};

struct Dumbbells<'a>(&'a [(&'a str, f32, f32)]);

const ENDS: [Series; 2] = [Series::new("Low", Symbol::Point), Series::new("High", Symbol::Point)];

impl Shape for Dumbbells<'_> {
    fn extent<'s>(&self, x: &mut Extent<'s>, y: &mut Extent<'s>)
    where
        Self: 's,
    {
        for &(day, low, high) in self.0 {
            x.include(day);
            y.include(low);
            y.include(high);
        }
    }

    fn draw(&self, frame: &Frame, canvas: &mut dyn Canvas) -> Result<(), plotlet::Error> {
        for &(day, low, high) in self.0 {
            let ends = [frame.place(day, low), frame.place(day, high)];
            canvas.stroke_path(&ends, Stroke::new(frame.theme.muted(), 2.0));
            for (index, end) in ends.into_iter().enumerate() {
                let style = frame.style(index, &ENDS[index]);
                canvas.draw_marker(style.marker, end, 11.0, style.color.into());
            }
        }
        Ok(())
    }

    fn series(&self, visit: &mut dyn FnMut(&Series)) {
        ENDS.iter().for_each(visit);
    }
}

fn chart() -> impl Shape {
    let days = &[("Mon", 4.0, 11.5), ("Tue", 6.5, 14.0), ("Wed", 2.0, 9.0)];
    Dumbbells(days).y_range(0..=16).axes().legend().title("Temperatures")
}

fn main() -> Result<(), plotlet_image::Error> {
    std::env::args().skip(1).try_for_each(|file| plotlet_image::save(&chart(), (480, 300), file))
}

#[test]
fn each_day_has_its_low_beneath_its_high() {
    let image = plotlet_image::Picture::new(&chart(), (480, 300)).to_image().unwrap();
    // The lowest pixel of a series in a day's third of the width.
    let row = |series: usize, day: u32| {
        let color = Theme::LIGHT.series(series).color.channels();
        let is_it = |&(x, _, pixel): &(u32, u32, &plotlet_image::image::Rgb<u8>)| {
            x / 160 == day && pixel.0 == color
        };
        image.enumerate_pixels().filter(is_it).map(|(_, y, _)| y as f32).fold(0.0, f32::max)
    };
    let per_degree = (row(0, 2) - row(0, 1)) / 4.5;
    assert!(per_degree > 10.0, "{per_degree}");
    for (day, span) in [(0, 7.5), (1, 7.5), (2, 7.0)] {
        assert!((row(0, day) - row(1, day) - span * per_degree).abs() < 4.0, "day {day}");
    }
}
