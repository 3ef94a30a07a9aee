use crate::table::{Column, Kind};

/// What runs along an axis, with its title.
#[derive(Clone, Debug)]
pub struct Along {
    title: String,
    names: Option<Vec<String>>,
    /// The column whose values they are, or are like.
    source: Option<Column>,
}

impl Along {
    /// Plain numbers.
    pub fn numbers(title: impl Into<String>) -> Self {
        Self { title: title.into(), names: None, source: None }
    }

    /// A column's numbers, or its dates as milliseconds.
    pub fn column(column: &Column) -> Self {
        let title = match column.origin() {
            Some(_) => format!("time after {}", column.label_of(0.0)),
            // Its labels have the sign.
            None if column.unit() == "%" => column.name().into(),
            None => column.title(),
        };
        Self { source: Some(column.clone()), ..Self::numbers(title) }
    }

    /// Categories, which shapes give as [`Value::band`](plotlet::scale::Value::band).
    pub fn categories(title: impl Into<String>, names: Vec<String>) -> Self {
        Self { names: Some(names), ..Self::numbers(title) }
    }

    /// The same with another title.
    #[must_use]
    pub fn titled(self, title: impl Into<String>) -> Self {
        Self { title: title.into(), ..self }
    }

    /// Its title.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// Its categories, if it has any.
    pub fn names(&self) -> Option<&[String]> {
        self.names.as_deref()
    }

    pub(crate) const fn source(&self) -> Option<&Column> {
        self.source.as_ref()
    }

    pub(crate) fn is_time(&self) -> bool {
        self.source().is_some_and(|column| column.kind() == Kind::Date)
    }
}
