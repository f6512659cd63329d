//! How many lines a record takes, from the syntax tree of its pattern.

use regex::Regex;
use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{Ast, ClassSet, ClassSetItem, RepetitionKind, RepetitionRange};

/// The lines of one record.
pub(super) struct Span {
    pub(super) lines: usize,
    /// What the first of several lines looks like, if that is a pattern by itself.
    opening: Option<Regex>,
}

impl Span {
    pub(super) fn of(pattern: &str) -> Self {
        let tree = Parser::new().parse(pattern).ok();
        let first_break = match &tree {
            Some(Ast::Concat(parts)) => parts.asts.iter().find(|part| line_breaks(part) > 0),
            _ => None,
        };
        Self {
            lines: tree.as_ref().map_or(0, line_breaks).saturating_add(1),
            opening: first_break
                .and_then(|part| Regex::new(&pattern[..part.span().start.offset]).ok())
                .filter(|opening| !opening.is_match("")),
        }
    }

    /// Whether `line` looks like the first of a record's several lines.
    pub(super) fn starts_record(&self, line: &str) -> bool {
        (self.opening.as_ref()).is_some_and(|opening| opening.is_match(line))
    }
}

/// How many line breaks `tree` asks for: one for `\n`, `\n?` or `[\r\n]+`, two for `\n{2}`, and none
/// for `[^\n]` or `\s`. The parser's limit on nesting bounds the recursion.
fn line_breaks(tree: &Ast) -> usize {
    use RepetitionRange::{AtLeast, Bounded, Exactly};
    match tree {
        Ast::Literal(literal) => usize::from(literal.c == '\n'),
        Ast::ClassBracketed(class) if !class.negated => {
            usize::from(matches!(&class.kind, ClassSet::Item(item) if names_line_break(item)))
        }
        Ast::Repetition(repetition) => match repetition.op.kind {
            RepetitionKind::Range(Exactly(least) | AtLeast(least) | Bounded(least, _)) => {
                line_breaks(&repetition.ast).saturating_mul(least.max(1) as usize)
            }
            _ => line_breaks(&repetition.ast),
        },
        Ast::Group(group) => line_breaks(&group.ast),
        Ast::Alternation(choices) => choices.asts.iter().map(line_breaks).fold(0, usize::max),
        Ast::Concat(parts) => (parts.asts.iter().map(line_breaks)).fold(0, usize::saturating_add),
        _ => 0,
    }
}

fn names_line_break(item: &ClassSetItem) -> bool {
    match item {
        ClassSetItem::Literal(literal) => literal.c == '\n',
        ClassSetItem::Range(range) => range.start.c == '\n',
        ClassSetItem::Union(union) => union.items.iter().any(names_line_break),
        _ => false,
    }
}
