use alloc::{string::String, vec::Vec};

use plotlet::shape::{Series, Symbol};

/// The series of each row. Without names, all rows are in one.
#[derive(Clone, Debug, Default)]
pub(crate) struct Groups {
    pub(crate) indices: Vec<usize>,
    pub(crate) names: Vec<String>,
}

impl Groups {
    pub(crate) fn new(indices: &[usize], names: &[impl AsRef<str>]) -> Self {
        Self { indices: indices.into(), names: owned(names) }
    }

    pub(crate) fn count(&self) -> usize {
        self.names.len().max(1)
    }

    pub(crate) fn of(&self, row: usize) -> Option<usize> {
        if self.names.is_empty() {
            return Some(0);
        }
        self.indices.get(row).copied().filter(|&group| group < self.names.len())
    }

    pub(crate) fn name(&self, group: usize) -> &str {
        self.names.get(group).map_or("", String::as_str)
    }

    pub(crate) fn list(&self, symbol: Symbol, visit: &mut dyn FnMut(&Series)) {
        (0..self.count()).for_each(|group| visit(&Series::new(self.name(group), symbol)));
    }
}

pub(crate) fn owned(texts: &[impl AsRef<str>]) -> Vec<String> {
    texts.iter().map(|text| text.as_ref().into()).collect()
}
