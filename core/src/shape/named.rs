/// One of several series, columns or panels: `(name, contents)`, or a reference to that.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a name with its values",
    note = "pass pairs such as `[(\"Flow\", &flow), (\"Return\", &back)]`, or a reference to a list of pairs"
)]
pub trait Named<'a> {
    /// What has the name.
    type Contents;

    /// Both parts.
    fn split(self) -> (&'a str, Self::Contents);
}

impl<'a, 'n: 'a, N: AsRef<str> + ?Sized, V> Named<'a> for (&'n N, V) {
    type Contents = V;

    fn split(self) -> (&'a str, V) {
        (self.0.as_ref(), self.1)
    }
}

impl<'a, 'n: 'a, N: AsRef<str>, V> Named<'a> for &'n (N, V) {
    type Contents = &'n V;

    fn split(self) -> (&'a str, &'n V) {
        (self.0.as_ref(), &self.1)
    }
}

pub(crate) fn each_named<'a, V, L>(list: &L) -> impl Iterator<Item = (&'a str, V)> + use<'a, V, L>
where
    L: IntoIterator<Item: Named<'a, Contents = V>> + Clone,
{
    list.clone().into_iter().map(Named::split)
}
