/// Writes the builders of a chart with a field `cloud`.
macro_rules! cloud_builders {
    () => {
        /// Its name in the legend.
        pub const fn name(mut self, name: &'a str) -> Self {
            self.cloud.groups.series.name = name;
            self
        }

        /// Its colour instead of the theme's. It is used as it is, opaque or translucent.
        pub const fn color(mut self, color: $crate::style::Color) -> Self {
            self.cloud.groups.series.color = Some(color);
            self
        }

        /// Makes a series of each of `names`. `indices` has the group of each row; a row with none,
        /// or with one past the names, is left out. Without names there are no groups.
        pub const fn groups(mut self, indices: &'a [usize], names: &'a [&'a str]) -> Self {
            (self.cloud.groups.indices, self.cloud.groups.names) = (indices, names);
            self
        }

        /// Text beside each row's point, for up to 64 of them. An empty label is skipped, and one
        /// with no free place is left out.
        pub const fn labels(mut self, labels: &'a [&'a str]) -> Self {
            self.cloud.labels = labels;
            self.cloud.labeller = Some($crate::chart::scatter::labels::draw);
            self
        }
    };
}

pub(super) use cloud_builders;
