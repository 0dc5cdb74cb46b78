//! Writes a random program from a language's templates.
//!
//! Every run ends: loops count, and each function has a parameter `fuel`, passes on less of it, and
//! calls nothing once it is gone. Only the first function is called inside expressions, and it has
//! no effects, so the order of evaluation does not matter.

use fastrand::Rng;

use super::Recipe;
use super::syntax::{self, Need, Place, Signature, Syntax, Type, fill_block};
use crate::options::Extension;

const MAX_NESTING: usize = 3;
/// How often another template is tried, where one has a hole that nothing fits.
const RETRIES: usize = 20;
/// The function without effects.
const PURE: usize = 0;

struct Variable {
    name: String,
    kind: Type,
    is_assignable: bool,
}

pub struct Writer<'a> {
    recipe: &'a Recipe,
    syntax: &'static Syntax,
    rng: &'a mut Rng,
    functions: Vec<Signature>,
    /// The function being written; none for the main program.
    current: Option<usize>,
    scopes: Vec<Vec<Variable>>,
    /// How many more calls the function may contain.
    calls: usize,
    counters: usize,
    /// A wrong statement, and how many statements are to come before it.
    mistake: Option<(&'static str, usize)>,
}

impl<'a> Writer<'a> {
    pub fn new(recipe: &'a Recipe, rng: &'a mut Rng) -> Self {
        let syntax = syntax::of(recipe.options.language);
        let global = |&(name, kind): &(&str, Type)| Variable {
            name: name.into(),
            kind,
            is_assignable: true,
        };
        let scopes = vec![syntax.globals.iter().map(global).collect()];
        Self {
            recipe,
            syntax,
            rng,
            functions: Vec::new(),
            current: None,
            scopes,
            calls: 0,
            counters: 0,
            mistake: None,
        }
    }

    /// It is valid but for the `mistake`. There is none if the choices lead to a dead end.
    pub fn program(mut self, mistake: Option<&'static str>) -> Option<String> {
        let mut definitions = self.templates(Place::Helper).concat();
        match mistake.and_then(|text| text.strip_prefix(syntax::TOP_LEVEL)) {
            Some(definition) => definitions += &format!("{definition}\n\n"),
            None => self.mistake = mistake.map(|text| (text, self.rng.usize(..12))),
        }
        let count = if self.syntax.functions.is_some() { self.rng.usize(..=3) } else { 0 };
        self.functions = (0..count).map(|number| self.signature(number)).collect::<Option<_>>()?;

        for number in 0..count {
            definitions += &self.header(self.syntax.functions?.declaration, number);
        }
        for number in 0..count {
            definitions += &self.function(number)?;
        }
        (self.current, self.calls) = (None, 4);
        let size = self.rng.usize(3..10);
        let body = self.block(Vec::new(), size, false)?;
        // There may have been too few statements for the mistake to get its turn.
        if self.mistake.is_some() {
            return None;
        }
        Some(fill_block(&self.syntax.program.replace("FUNCTIONS", &definitions), &body))
    }

    fn signature(&mut self, number: usize) -> Option<Signature> {
        let [least, most] = self.syntax.functions?.results;
        let (parameters, results) = (self.rng.usize(..=3), self.rng.usize(least..=most));
        let (parameters, results) = (self.any_types(parameters)?, self.any_types(results)?);
        let results = if number == PURE { vec![Type::Int] } else { results };
        Some(Signature { parameters, results })
    }

    fn header(&self, template: &str, number: usize) -> String {
        self.syntax.header(template, &format!("fun{number}"), &self.functions[number])
    }

    fn function(&mut self, number: usize) -> Option<String> {
        let functions = self.syntax.functions?;
        let parameter = |(index, &kind)| Variable {
            name: syntax::parameter_name(index),
            kind,
            is_assignable: functions.can_assign_parameters,
        };
        let parameters =
            self.functions[number].parameters.iter().enumerate().map(parameter).collect();
        (self.current, self.calls) = (Some(number), 0);
        self.scopes.push(parameters);
        let out_of_fuel = self.return_statement()?;
        let (parameters, size) = (self.scopes.pop()?, self.rng.usize(1..5));
        self.calls = 2;
        let body = self.block(parameters, size, true)?;
        let definition = self.header(functions.definition, number).replace("RETURN", &out_of_fuel);
        Some(fill_block(&definition, &body))
    }

    /// Its statements, which end by printing the variables that are the block's own.
    fn block(&mut self, variables: Vec<Variable>, size: usize, returns: bool) -> Option<String> {
        self.scopes.push(variables);
        let mut statements = (0..size).map(|_| self.statement()).collect::<Option<Vec<_>>>()?;
        // Go refuses a variable that is never used.
        let show = if self.is_pure() { self.syntax.discard } else { self.syntax.print };
        if !show.is_empty() {
            let own = self.scopes.last()?;
            statements.extend(own.iter().map(|variable| show.replace("NAME", &variable.name)));
        }
        if returns {
            statements.push(self.return_statement()?);
        }
        self.scopes.pop();
        Some(statements.join(self.syntax.separator))
    }

    fn statement(&mut self) -> Option<String> {
        if let Some((template, before)) = self.mistake.take() {
            if before == 0
                && let Some(text) = self.expand(template, 1)
            {
                return Some(text);
            }
            self.mistake = Some((template, before.saturating_sub(1)));
        }
        (0..RETRIES).find_map(|_| match self.rng.u8(..20) {
            0..=2 => self.call_statement(),
            3..=7 => self.any_type().and_then(|kind| self.fill(Place::Definition(kind), 3)),
            8..=11 if self.scopes.len() <= MAX_NESTING => self.fill(Place::Compound, 2),
            12..=14 if !self.is_pure() => self.fill(Place::Effect, 2),
            _ => self.fill(Place::Assignment, 3),
        })
    }

    fn return_statement(&mut self) -> Option<String> {
        let results = self.functions[self.current?].results.clone();
        let values =
            results.into_iter().map(|kind| self.expression(kind, 2)).collect::<Option<Vec<_>>>()?;
        Some(format!("return {}", values.join(", ")).trim_end().to_owned() + self.syntax.terminator)
    }

    fn call_statement(&mut self) -> Option<String> {
        let callee =
            if self.is_pure() { PURE } else { self.rng.choice(0..self.functions.len())? };
        let mut targets = Vec::new();
        for kind in self.functions[callee].results.clone() {
            targets.push(self.target(kind, &targets)?);
        }
        let assignment =
            if targets.is_empty() { String::new() } else { targets.join(", ") + " = " };
        Some(assignment + &self.call(callee)? + self.syntax.terminator)
    }

    fn call(&mut self, callee: usize) -> Option<String> {
        let parameters = self.functions.get(callee)?.parameters.clone();
        self.calls = self.calls.checked_sub(1)?;
        let fuel =
            if self.current.is_some() { "less" } else { self.rng.choice(["1", "2", "3"])? };
        let arguments =
            parameters.into_iter().map(|kind| Some(format!(", {}", self.argument(kind)?)));
        Some(format!("fun{callee}({fuel}{})", arguments.collect::<Option<String>>()?))
    }

    fn argument(&mut self, kind: Type) -> Option<String> {
        self.expression(kind, usize::from(self.recipe.meets(Need::With(Extension::FunExp))))
    }

    fn expression(&mut self, kind: Type, depth: usize) -> Option<String> {
        // Without a type for truth there are still comparisons.
        let has_terms = !self.templates(Place::Literal(kind)).is_empty();
        let is_operation = !has_terms || depth > 0 && self.rng.u8(..4) > 0;
        if is_operation
            && let Some(text) = (0..RETRIES)
                .find_map(|_| self.fill(Place::Operation(kind), depth.saturating_sub(1)))
        {
            return Some(text);
        }
        let variable =
            self.variable(|variable| variable.kind == kind).filter(|_| self.rng.u8(..3) > 0);
        variable.or_else(|| self.fill(Place::Literal(kind), 0))
    }

    fn target(&mut self, kind: Type, taken: &[String]) -> Option<String> {
        let globals = if self.is_pure() { self.syntax.globals } else { &[] };
        let is_free = |name: &String| {
            !taken.contains(name) && globals.iter().all(|(global, _)| global != name)
        };
        self.variable(|variable| {
            variable.kind == kind && variable.is_assignable && is_free(&variable.name)
        })
    }

    /// A name has one type, so whichever variable it means is of that type.
    fn variable(&mut self, test: impl Fn(&Variable) -> bool) -> Option<String> {
        let fitting: Vec<_> =
            self.scopes.iter().flatten().filter(|variable| test(variable)).collect();
        self.rng.choice(fitting).map(|variable| variable.name.clone())
    }

    /// A name that is new to this block, and often hides an outer one.
    fn new_variable(&self, kind: Type, defined: &[Variable]) -> Option<Variable> {
        let own = self.scopes.last()?.iter().chain(defined);
        let is_free = |name: &String| own.clone().all(|variable| variable.name != *name);
        let name = (0..).map(|number| format!("{}{number}", kind.letter())).find(is_free)?;
        Some(Variable { name, kind, is_assignable: true })
    }

    /// Expands any template of a place. If that fails, its scopes and the mistake are as before.
    fn fill(&mut self, place: Place, depth: usize) -> Option<String> {
        let template = self.rng.choice(self.templates(place))?;
        let (mistake, scopes) = (self.mistake, self.scopes.len());
        let text = self.expand(template, depth);
        if text.is_none() {
            self.mistake = mistake;
            self.scopes.truncate(scopes);
        }
        text
    }

    /// Fills the holes of a template, as [`syntax`] describes them.
    fn expand(&mut self, template: &str, depth: usize) -> Option<String> {
        let (mut text, mut holes, mut defined) = (String::new(), Vec::<String>::new(), Vec::new());
        self.counters += usize::from(template.contains("$#"));
        let counter = template.contains("$#").then(|| format!("n{}", self.counters));
        let mut characters = template.chars();
        while let Some(character) = characters.next() {
            if character != '$' {
                text.push(character);
                continue;
            }
            let filling = match characters.next()? {
                '+' => {
                    let variable = self.new_variable(Type::of(characters.next()?)?, &defined)?;
                    defined.push_mut(variable).name.clone()
                }
                '.' => self.argument(Type::of(characters.next()?)?)?,
                ',' => self.expression(Type::of(characters.next()?)?, 0)?,
                '#' => counter.clone()?,
                '@' => self.inner_block(counter.as_ref())?,
                'c' => self.call(PURE)?,
                digit @ '1'..='9' => holes.get(digit as usize - '1' as usize)?.clone(),
                letter if letter.is_lowercase() => self.expression(Type::of(letter)?, depth)?,
                letter => self.target(Type::of(letter.to_ascii_lowercase())?, &holes)?,
            };
            text += holes.push_mut(filling);
        }
        self.scopes.last_mut()?.extend(defined);
        Some(text)
    }

    fn inner_block(&mut self, counter: Option<&String>) -> Option<String> {
        let counter = counter.map(|name| Variable {
            name: name.clone(),
            kind: Type::Int,
            is_assignable: false,
        });
        let size = self.rng.usize(1..4);
        let returns = self.current.is_some() && counter.is_none() && self.rng.u8(..6) == 0;
        let body = self.block(counter.into_iter().collect(), size, returns)?;
        Some(fill_block("\n\tBODY\n", &body))
    }

    fn any_type(&mut self) -> Option<Type> {
        use Type::*;
        let mut types = vec![Int, Int, Int, Float, Float, String, String, Bool, Optional];
        types.retain(|&kind| !self.templates(Place::Definition(kind)).is_empty());
        self.rng.choice(types)
    }

    fn any_types(&mut self, count: usize) -> Option<Vec<Type>> {
        (0..count).map(|_| self.any_type()).collect()
    }

    fn is_pure(&self) -> bool {
        self.current == Some(PURE) && self.recipe.is_portable
    }

    fn templates(&self, place: Place) -> Vec<&'static str> {
        let rows = self.syntax.rows.iter();
        let fitting = rows.filter(|&&(own, need, _)| own == place && self.recipe.meets(need));
        fitting.flat_map(|(.., templates)| *templates).copied().collect()
    }
}
