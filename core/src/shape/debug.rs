/// Writes `Debug` for a shape from the named fields. Its data, which may be any iterator or closure,
/// is left out, so that it needs no bounds.
macro_rules! debug_without_data {
    ($name:ident<$($parameter:tt),*> $(: $($field:ident),+)?) => {
        impl<$($parameter),*> core::fmt::Debug for $name<$($parameter),*> {
            fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                formatter
                    .debug_struct(stringify!($name))
                    $($(.field(stringify!($field), &self.$field))+)?
                    .finish_non_exhaustive()
            }
        }
    };
}

pub(crate) use debug_without_data;
