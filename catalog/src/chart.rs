use std::fmt;

use plotlet::prelude::*;

use crate::{
    Description, Input,
    names::{Lettered, Names, Record, Witness},
};

/// Is lent a shape.
pub type Show<'s> = dyn FnMut(&dyn Shape) + 's;

/// Prepared data, and how it becomes a shape. Shapes borrow their data, so it is made on demand.
pub struct Drawing(Box<dyn Stepped>);

impl fmt::Debug for Drawing {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Drawing").finish_non_exhaustive()
    }
}

impl Drawing {
    /// `draw` owns the data, and calls `show` once with a shape that borrows it.
    pub fn new(draw: impl Fn(&mut Show) + Send + Sync + 'static) -> Self {
        Self::stepped(Still(draw))
    }

    /// One whose layout takes a while, and can be shown on the way.
    pub fn stepped(layout: impl Stepped + 'static) -> Self {
        Self(Box::new(layout))
    }

    pub(crate) fn show(&self, show: &mut Show) {
        self.0.show(show);
    }
}

/// A layout that is worked out in steps, for [`Drawing::stepped`].
pub trait Stepped: Send + Sync {
    /// Calls `show` once with the current state.
    fn show(&self, show: &mut Show);

    /// Does some milliseconds of the work, and returns whether any is left.
    fn step(&mut self) -> bool;

    /// How much of the work is done, from 0 to 1.
    fn progress(&self) -> f32;
}

struct Still<F>(F);

impl<F: Fn(&mut Show) + Send + Sync> Stepped for Still<F> {
    fn show(&self, show: &mut Show) {
        (self.0)(show);
    }

    fn step(&mut self) -> bool {
        false
    }

    fn progress(&self) -> f32 {
        1.0
    }
}

/// A description that has met its table.
pub struct Chart {
    drawing: Drawing,
    title: String,
    subtitle: String,
    legend: Option<Legend>,
    description: Description,
    picked: Vec<(&'static str, String)>,
    notes: Vec<String>,
    pub(crate) names: Names,
    #[cfg(feature = "image")]
    pub(crate) rows: usize,
    /// The rows that met the filters, if there are any.
    pub(crate) kept_rows: Option<Vec<usize>>,
}

impl fmt::Debug for Chart {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Chart");
        fields.field("description", &self.description).field("notes", &self.notes);
        fields.finish_non_exhaustive()
    }
}

impl Chart {
    pub(crate) fn new(drawing: Drawing, input: Input) -> Self {
        let legend = match input.text("legend") {
            "none" => None,
            "inside" => Some(Legend::Inside(Align::End, Align::Start)),
            "left" => Some(Legend::Beside(Side::Left)),
            "right" => Some(Legend::Beside(Side::Right)),
            "bottom" => Some(Legend::Beside(Side::Bottom)),
            _ => Some(Legend::Beside(Side::Top)),
        };
        let (mut description, mut picked) = (input.description.clone(), Vec::new());
        description.columns.clear();
        for (dimension, columns) in input.chart.dimensions.iter().zip(&input.columns) {
            let is_given = input.description.columns.iter().any(|(it, _)| it == dimension.name);
            for column in columns {
                description.columns.push((dimension.name.into(), column.name().into()));
                if !is_given {
                    picked.push((dimension.name, column.name().into()));
                }
            }
        }
        let (title, subtitle) = (input.text("title").into(), input.text("subtitle").into());
        input.expect_names("titles", vec![String::clone(&title), String::clone(&subtitle)]);
        // A chart that has no legend by default names its series itself.
        let names_series =
            legend.is_some() || input.chart.option("legend").is_some_and(|it| it.default == "none");
        Self {
            drawing,
            title,
            subtitle,
            legend,
            description,
            picked,
            notes: input.notes.into_inner(),
            names: Names::new(input.names.into_inner(), legend.is_some(), names_series),
            #[cfg(feature = "image")]
            rows: input.rows,
            kept_rows: None,
        }
    }

    /// Does a short slice of the layout's work, and returns whether any is left. Only a chart from
    /// [`Catalog::start`](crate::Catalog::start) can have any, and most have none.
    pub fn step(&mut self) -> bool {
        self.drawing.0.step()
    }

    /// How much of the layout's work is done: from 0, to 1 once it is settled.
    pub fn progress(&self) -> f32 {
        self.drawing.0.progress()
    }

    /// Does all of the layout's work that is left.
    pub fn settle(&mut self) {
        while self.step() {}
    }

    /// Lends `then` the whole chart as a shape.
    pub fn with_shape<R>(&self, then: impl FnOnce(&dyn Shape) -> R) -> R {
        self.witnessed(None, then)
    }

    /// The same for `draw`, which draws the shape with any backend. Also returns what that picture
    /// has no room for at its size and in its font: names that are left out, marks that are thinned.
    /// These notes come beside the chart's [own](Self::notes).
    pub fn with_notes<R>(&self, draw: impl FnOnce(&dyn Shape) -> R) -> (R, Vec<String>) {
        let record = Record::default();
        (self.witnessed(Some(&record), draw), record.notes(&self.names))
    }

    pub(crate) fn witnessed<R>(
        &self,
        witness: Option<&dyn Witness>,
        then: impl FnOnce(&dyn Shape) -> R,
    ) -> R {
        let (mut then, mut outcome) = (Some(then), None);
        self.show(&mut |shape| {
            let shape = Lettered { shape, names: &self.names, witness };
            outcome = then.take().map(|then| then(&shape)).or(outcome.take());
        });
        match (outcome, then) {
            (Some(outcome), _) => outcome,
            // A drawing that shows nothing is an empty chart.
            (None, Some(then)) => then(&None::<&dyn Shape>),
            (None, None) => unreachable!("`then` leaves an outcome when it is taken"),
        }
    }

    fn show(&self, show: &mut Show) {
        self.drawing.show(&mut |shape| {
            let with_legend = self.legend.map(|place| shape.legend_at(place));
            let shape = with_legend.as_ref().map_or(shape, |shape| shape);
            show(&shape.title(&self.title).subtitle(&self.subtitle));
        });
    }

    /// Its description with every column named, picked or not: the one to save.
    pub const fn description(&self) -> &Description {
        &self.description
    }

    /// The table's row that a mark stands for, in a chart that [marks rows](crate::ChartType::marks_rows).
    pub fn table_row(&self, row: usize) -> usize {
        self.kept_rows.as_ref().and_then(|kept| kept.get(row).copied()).unwrap_or(row)
    }

    /// The dimensions that were given no column, each with the one that was picked for it.
    pub fn picked(&self) -> &[(&'static str, String)] {
        &self.picked
    }

    /// What the user should know: rows that were left out or combined.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}
