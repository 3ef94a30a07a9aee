use plotlet::prelude::*;

use super::shared::{X, is_called, positions};
use crate::{Along, Axes, ChartType, Dimension, Drawing, Error, Input, Sample};

/// `candlestick`
pub static CANDLESTICK: ChartType = ChartType::new("candlestick", "Candlestick chart", prepare)
    .described("The first, highest, lowest and last value of each period")
    .with_dimensions(&[
        X,
        Dimension::required("open", Dimension::NUMBER, "The first value")
            .preferring(|column, _| is_called(column, &["open", "first"])),
        Dimension::required("high", Dimension::NUMBER, "The highest")
            .preferring(|column, _| is_called(column, &["high", "max"])),
        Dimension::required("low", Dimension::NUMBER, "The lowest")
            .preferring(|column, _| is_called(column, &["low", "min"])),
        Dimension::required("close", Dimension::NUMBER, "The last")
            .preferring(|column, _| is_called(column, &["close", "last"])),
    ])
    .with_options(&[Axes::OPTIONS])
    .with_sample(
        Sample::of("fortnights")
            .options(&[("title", "Seattle's daily high by fortnight, 2015"), ("y-label", "°C")]),
    );

fn prepare(input: &Input) -> Result<Drawing, Error> {
    let columns = ["open", "high", "low", "close"].map(|name| input.column(name));
    input.note_missing(&columns.each_ref());
    let (along, xs) = positions(input, "x");
    let (axes, columns) =
        (Axes::new(input, along, Along::numbers(""))?, columns.map(|column| column.values()));
    Ok(Drawing::new(move |show| {
        let candles = xs
            .iter()
            .enumerate()
            .map(|(row, &x)| (x, columns.each_ref().map(|values| values[row])));
        axes.show(&candlestick(candles), show);
    }))
}
