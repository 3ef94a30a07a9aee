//! What was written on a picture, and the notes that follow from it.

use std::{
    cell::{Cell, RefCell},
    fmt,
    ops::Range,
};

use plotlet::shape::{Emphasis, Frame, Shape, Symbol};
use plotlet_table::sorted_indices;

use super::{CATEGORIES, Names, lettering::Witness, readings, series_names, sorted};
use crate::{
    moment::Moment,
    spelling::{joined, number, split_once},
};

/// How many characters of a name a note quotes.
const LONGEST_QUOTED: usize = 40;

/// One drawing of a chart.
#[derive(Default)]
pub(crate) struct Record {
    is_rehearsal: bool,
    /// Each label, and what was written for it.
    labels: RefCell<Vec<(String, String)>>,
    /// The shapes' own.
    notes: RefCell<Vec<String>>,
    series: RefCell<Vec<String>>,
    /// How many named series look like an earlier one.
    repeated_looks: Cell<usize>,
    /// Whether the reader has hidden a series, and with it names.
    has_hidden: Cell<bool>,
}

impl Witness for Record {
    fn start(&self, shape: &dyn Shape, frame: &Frame) {
        self.labels.take();
        self.notes.take();
        self.has_hidden.take();
        self.series.replace(series_names(shape));
        let (mut looks, mut index, mut repeats) = (Vec::new(), 0, 0);
        shape.series(&mut |series| {
            let style = frame.style(index, series);
            let look = match series.symbol {
                Symbol::Point => (style.color, Some(style.marker), None, None),
                Symbol::Line => (style.color, None, Some(style.dash), None),
                Symbol::Area => (style.color, None, None, Some(style.hatch)),
                _ => (style.color, Some(style.marker), Some(style.dash), None),
            };
            match series.name {
                "" => {}
                _ if looks.contains(&look) => repeats += 1,
                _ => looks.push(look),
            }
            if frame.emphasis(index, None) == Emphasis::Hidden {
                self.has_hidden.set(true);
            }
            index += 1;
        });
        self.repeated_looks.set(repeats);
    }

    fn is_painted(&self) -> bool {
        !self.is_rehearsal
    }

    fn label(&self, whole: &str) {
        self.labels.borrow_mut().push((whole.into(), String::new()));
    }

    fn text(&self, text: &str) {
        let mut labels = self.labels.borrow_mut();
        match labels.last_mut() {
            Some((_, written)) => written.push_str(text),
            None => labels.push((text.into(), text.into())),
        }
    }

    fn note(&self, note: fmt::Arguments) {
        self.notes.borrow_mut().push(note.to_string());
    }
}

impl Record {
    /// One for which nothing is painted.
    #[cfg(feature = "image")]
    pub(crate) fn rehearsal() -> Self {
        Self { is_rehearsal: true, ..Self::default() }
    }

    /// The characters beyond ASCII that were written.
    #[cfg(feature = "image")]
    pub(crate) fn letters(&self) -> std::collections::BTreeSet<char> {
        let labels = self.labels.borrow();
        labels.iter().flat_map(|(_, written)| written.chars()).filter(|it| !it.is_ascii()).collect()
    }

    pub(crate) fn notes(&self, names: &Names) -> Vec<String> {
        let (mut notes, lacks) = (self.notes.borrow().clone(), self.lacks(names));
        if !lacks.is_empty() {
            let lacks = joined(&lacks, "; ");
            notes.push(format!("{lacks}; a larger --size or a smaller --font-size shows more"));
        }
        let repeats = self.repeated_looks.get();
        if repeats > 0 && names.has_legend {
            let count = self.series.borrow().iter().filter(|name| !name.is_empty()).count();
            notes.push(format!(
                "{repeats} of {count} series look like an earlier one, since there are only {} looks",
                count - repeats
            ));
        }
        notes
    }

    /// A clause for each family that is not all there to be read.
    pub(crate) fn lacks(&self, names: &Names) -> Vec<String> {
        let (labels, series) = (self.labels.borrow(), self.series.borrow());
        let mut written = Vec::new();
        for (whole, text) in labels.iter().filter(|(_, text)| !text.is_empty()) {
            for (rank, name) in readings(whole) {
                let text = text.strip_prefix(rank).unwrap_or(text);
                written.push((unspaced(name), text));
            }
        }
        let written = Written::new(&written);
        let mut lacks = Vec::new();
        let mut check = |what: &str, names: &[String]| {
            if (what == CATEGORIES || !self.has_hidden.get())
                && let Some(lack) = lack(what, names, &written)
            {
                lacks.push(lack);
            }
        };
        names.families.iter().for_each(|(what, names)| check(what, names));
        if names.names_series {
            check("series' names", &series);
        }
        lacks
    }
}

/// Pairs of an [`unspaced`] name and a text that stands for it, sorted by name and then by length.
struct Written<'w>(Vec<(&'w str, &'w str)>);

impl<'w> Written<'w> {
    fn new(pairs: &'w [(String, &str)]) -> Self {
        let key = |at: usize| (&pairs[at].0, pairs[at].1.len());
        let order = sorted_indices(pairs.len(), &|a, b| key(a).cmp(&key(b)));
        Self(order.iter().map(|&at| (&*pairs[at].0, pairs[at].1)).collect())
    }

    /// Where the texts for a name are.
    fn places(&self, name: &str) -> Range<usize> {
        let name = &*unspaced(name);
        self.0.partition_point(|it| it.0 < name)..self.0.partition_point(|it| it.0 <= name)
    }
}

fn lack(what: &str, names: &[String], written: &Written) -> Option<String> {
    let (mut count, mut missing, mut example) = (0, 0, None);
    let (mut uses, mut shortened) = (vec![0; written.0.len() + 1], Vec::new());
    for name in names.iter().filter(|name| !name.trim().is_empty()) {
        count += 1;
        // Two things of one name need it twice.
        let places = written.places(name);
        let uses = &mut uses[places.start];
        if *uses >= places.len() {
            (missing, example) = (missing + 1, example.or(Some(name)));
            continue;
        }
        *uses += 1;
        let (_, longest) = written.0[places.end - 1];
        if *uses == 1 && split_once(longest, "...").is_some() {
            shortened.push(String::from(longest));
        }
    }
    let shortened = sorted(&shortened);
    let alike: usize = shortened.chunk_by(String::eq).map(<[_]>::len).filter(|&it| it > 1).sum();
    let example = example.filter(|_| missing + 2 > count || what != CATEGORIES || !is_run(names));
    let left_out = example.map(|name| match count {
        1 => format!("there is no room for `{}`", quoted(name)),
        _ => {
            format!("there is no room for {missing} of {count} {what}, such as `{}`", quoted(name))
        }
    });
    match (left_out, alike) {
        (left_out, 0) => left_out,
        (Some(left_out), _) => Some(format!("{left_out}, and {alike} are shortened alike")),
        (None, _) => Some(format!("{alike} of {count} {what} are shortened alike")),
    }
}

/// Whether they are dates in order or numbers at even steps, so that some imply the rest.
fn is_run(names: &[String]) -> bool {
    let date = |name: &str| Moment::parse(name, [0, i64::MAX]).map(Moment::to_millis);
    let all = |read: fn(&str) -> Option<f64>| {
        let values: Vec<_> = names.iter().map(|name| read(name)).collect::<Option<_>>()?;
        Some(Vec::from_iter(values.windows(2).map(|pair| pair[1] - pair[0])))
    };
    match (all(number), all(date)) {
        (Some(steps), _) => steps.iter().all(|step| (step / steps[0] - 1.0).abs() < 1e-6),
        (_, Some(steps)) => steps.iter().all(|step| step * steps[0] > 0.0),
        _ => false,
    }
}

/// A name may be broken into lines anywhere.
fn unspaced(name: &str) -> String {
    let mut name = String::from(name);
    name.retain(|letter| !letter.is_whitespace());
    name
}

/// On one short line. Long names often differ only at their ends.
fn quoted(name: &str) -> String {
    let (length, mut quoted) = (name.chars().count(), String::new());
    let middle = LONGEST_QUOTED / 2..length.saturating_sub(LONGEST_QUOTED / 2);
    for (at, letter) in name.chars().enumerate() {
        if !middle.contains(&at) {
            quoted.push(if letter.is_control() { ' ' } else { letter });
        } else if at == middle.start {
            quoted.push_str("...");
        }
    }
    quoted
}
