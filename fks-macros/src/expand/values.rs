//! The array of a map's values.

use fks_core::generate::{FirstPositions, Key};
use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::{format_ident, quote};

use crate::parse::entries::Entry;
use crate::parse::fragments::keep_grouping;
use crate::parse::tokens::{is_ident, is_punct, to_vec};

/// A reference to the array: a value for each key, under its entry's conditions. `order` gives
/// the key of each element, by its position in the order of declaration.
pub(super) fn slice(entries: &[Entry<'_>], order: &[usize]) -> TokenStream {
    let mut entry_of_key = Vec::with_capacity(order.len());
    for (number, entry) in entries.iter().enumerate() {
        entry_of_key.resize(entry_of_key.len() + entry.key_count, number);
    }
    let mut values: Vec<_> = entries.iter().map(Value::new).collect();
    let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
    let mut elements = Vec::new();
    for &key in order {
        let number = entry_of_key[key];
        elements.extend_from_slice(&entries[number].conditions);
        elements.push(values[number].next_element(number));
        elements.push(comma.clone());
    }
    let elements = TokenStream::from_iter(elements);
    let spares: Vec<_> = (values.iter().zip(entries).enumerate())
        .filter(|(_, (value, _))| value.shared_by.is_some())
        .map(|(number, (_, entry))| {
            let (conditions, name) = (&entry.conditions, format_ident!("__fks_copies{number}"));
            let count = entry.key_count;
            quote!(#(#conditions)* let mut #name = [const { ::core::option::Option::None }; #count];)
        })
        .collect();
    if spares.is_empty() {
        return quote!(&[#elements]);
    }
    let helpers = sharing_helpers();
    // Inside a function, rustc gives an array of closures a static lifetime only if it is built
    // with no calls or in a `const` block. Such a block cannot borrow the table's own `static`, so
    // values that may do so go without.
    let is_function = |token: &TokenTree, _: &[_]| is_punct(token, '|') || is_ident(token, "fn");
    let has_function = (values.iter().zip(entries))
        .any(|(value, entry)| value.shared_by.is_some() && any_token(entry.value, is_function));
    let needs_block = has_function && !entries.iter().any(|entry| borrows_static(entry.value));
    let keyword = needs_block.then(|| quote!(const));
    quote!(#keyword { #helpers #(#spares)* &[#elements] })
}

/// A reference to the array of a `RangeMap`: each distinct value once, in the order of declaration.
pub(super) fn distinct_slice(entries: &[Entry<'_>]) -> TokenStream {
    let firsts = first_with_value(entries).into_iter().enumerate();
    let elements = firsts
        .filter(|(position, first)| position == first)
        .map(|(position, _)| {
            let entry = &entries[position];
            let (conditions, value) = (&entry.conditions, Value::new(entry).expression);
            quote!(#(#conditions)* #value)
        });
    quote!(&[#(#elements),*])
}

/// For each entry, the position of the first that surely has the same value.
pub(super) fn first_with_value(entries: &[Entry<'_>]) -> Vec<usize> {
    let mut firsts = FirstPositions::default();
    let first = |(position, entry): (usize, &Entry<'_>)| {
        // Two values with one text still differ if each declares a `static`, as a macro may, or if
        // their `$crate`s are not one crate. An entry under a `cfg` may go, with its value.
        let may_differ = any_token(entry.value, |token, _| {
            is_punct(token, '!') || is_ident(token, "$crate")
        });
        if may_differ || declares_static(entry.value) || !entry.conditions.is_empty() {
            return position;
        }
        // The text of the tokens would hide the brackets around a fragment of `macro_rules`.
        firsts.note(outline(entry.value.to_vec()), position)
    };
    entries.iter().enumerate().map(first).collect()
}

/// A key that is equal for two runs of tokens just when they are written alike.
fn outline(mut pending: Vec<TokenTree>) -> Key {
    let mut outline = Vec::new();
    while let Some(token) = pending.pop() {
        outline.push(Key::Str(match token {
            TokenTree::Group(group) => {
                pending.extend(group.stream());
                format!("{:?} to {}", group.delimiter(), pending.len())
            }
            TokenTree::Punct(punct) => format!("{punct}{:?}", punct.spacing()),
            other => other.to_string(),
        }));
    }
    Key::Tuple(outline)
}

/// The value of one entry.
///
/// Usually each key gets a copy of its tokens. That would make two statics of the one in
/// `"a" | "b" => { static X: T = ..; &X }`, so such a value is written once, in a loop that
/// evaluates it for each key. The type need not be `Copy`.
struct Value {
    expression: TokenTree,
    /// The number of keys, if the value must be written only once.
    shared_by: Option<usize>,
    /// How many keys have had their element.
    written: usize,
}

impl Value {
    fn new(entry: &Entry<'_>) -> Self {
        // In parentheses it is one element for certain, and an attribute covers all of it.
        let expression = match entry.value {
            [literal @ TokenTree::Literal(_)] => literal.clone(),
            tokens => Group::new(Delimiter::Parenthesis, keep_grouping(tokens)).into(),
        };
        let is_shared = entry.key_count > 1 && declares_static(entry.value);
        Self {
            expression,
            shared_by: is_shared.then_some(entry.key_count),
            written: 0,
        }
    }

    /// The element for the next key of the entry with this number.
    fn next_element(&mut self, number: usize) -> TokenTree {
        let Some(count) = self.shared_by else {
            return self.expression.clone();
        };
        let (copies, value) = (format_ident!("__fks_copies{number}"), &self.expression);
        let index = self.written;
        self.written += 1;
        let call = if index == 0 {
            // The `break` comes first so that rustc knows the type of the copies before it sees
            // the value, and coerces a closure as it would in the array.
            quote!(loop {
                if __fks_is_full(&#copies) {
                    break __fks_take(&mut #copies, 0);
                }
                __fks_store(&mut #copies, #value);
            })
        } else if self.written < count {
            quote!(__fks_take(&mut #copies, #index))
        } else {
            quote!(__fks_last(#copies))
        };
        Group::new(Delimiter::Parenthesis, call).into()
    }
}

/// The functions that keep and hand out the copies of a shared value. A constant cannot drop a
/// value, so they forget what is left, which is only `None`. The first free place is found by
/// halving, since a scan would take the compiler quadratic time.
fn sharing_helpers() -> TokenStream {
    quote! {
        const fn __fks_is_full<V>(__fks_kept: &[::core::option::Option<V>]) -> ::core::primitive::bool {
            __fks_kept[__fks_kept.len() - 1].is_some()
        }
        const fn __fks_store<V>(__fks_kept: &mut [::core::option::Option<V>], __fks_value: V) {
            let (mut __fks_free, mut __fks_step) = (0, __fks_kept.len().next_power_of_two());
            while __fks_step > 0 {
                if __fks_free + __fks_step <= __fks_kept.len() && __fks_kept[__fks_free + __fks_step - 1].is_some() {
                    __fks_free += __fks_step;
                }
                __fks_step /= 2;
            }
            ::core::mem::forget(__fks_kept[__fks_free].replace(__fks_value));
        }
        const fn __fks_take<V>(__fks_kept: &mut [::core::option::Option<V>], __fks_at: ::core::primitive::usize) -> V {
            __fks_kept[__fks_at].take().unwrap()
        }
        const fn __fks_last<V, const N: ::core::primitive::usize>(
            mut __fks_kept: [::core::option::Option<V>; N],
        ) -> V {
            let __fks_value = __fks_kept[N - 1].take().unwrap();
            ::core::mem::forget(__fks_kept);
            __fks_value
        }
    }
}

/// Whether the keyword `static` occurs, other than in the lifetime `'static`.
fn declares_static(value: &[TokenTree]) -> bool {
    any_token(value, |token, before| {
        is_ident(token, "static") && !before.last().is_some_and(|last| is_punct(last, '\''))
    })
}

/// Whether a name in capitals is borrowed, as in `&STATES`, other than in a closure's block.
fn borrows_static(value: &[TokenTree]) -> bool {
    let is_in_path =
        |token: &&TokenTree| matches!(token, TokenTree::Ident(_)) || is_punct(token, ':');
    let mut pending = vec![value.to_vec()];
    while let Some(tokens) = pending.pop() {
        for (at, token) in tokens.iter().enumerate() {
            if let TokenTree::Group(group) = token {
                if !tokens[..at].last().is_some_and(|last| is_punct(last, '|')) {
                    pending.push(to_vec(group.stream()));
                }
            } else if is_punct(token, '&')
                && let Some(name) = tokens[at + 1..].iter().take_while(is_in_path).last()
                && !name.to_string().contains(char::is_lowercase)
            {
                return true;
            }
        }
    }
    false
}

/// Whether `test` holds for a token at any depth. It also gets the tokens before that one.
fn any_token(tokens: &[TokenTree], test: impl Fn(&TokenTree, &[TokenTree]) -> bool) -> bool {
    let mut pending = vec![tokens.to_vec()];
    while let Some(tokens) = pending.pop() {
        for (at, token) in tokens.iter().enumerate() {
            if let TokenTree::Group(group) = token {
                pending.push(to_vec(group.stream()));
            } else if test(token, &tokens[..at]) {
                return true;
            }
        }
    }
    false
}
