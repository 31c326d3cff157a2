using System.Text.RegularExpressions;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Editing;

public enum Operation
{
    Set,
    Add,
    Remove,

    /// <summary>Forget the user's edit, so that the origins speak again.</summary>
    Revert,
}

/// <summary>One change to a field, as in <c>title=Low Tide</c>, <c>tag+=genre:horror</c> or <c>count=</c>.</summary>
/// <param name="CustomName">The name of a field that the user defines, for <see cref="Field.Custom"/>.</param>
public sealed partial record Assignment(
    Field Field,
    Operation Operation,
    IReadOnlyList<string> Values,
    string? CustomName = null
)
{
    /// <summary>Null for text that is no assignment, such as a term of a query.</summary>
    /// <exception cref="UsageException">The field or the value is wrong.</exception>
    public static Assignment? Parse(string text)
    {
        if (Parts().Match(text) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var (name, raw) = (parts["name"].Value, parts["value"].Value.Trim());
        var operation = parts["sign"].Value switch
        {
            "+" => Operation.Add,
            "-" => Operation.Remove,
            _ => Operation.Set,
        };
        var target = Of(name, operation);
        if (
            operation is not Operation.Set
            && (!target.Field.IsList() || target.CustomName is not null || raw.Length == 0)
        )
        {
            throw new UsageException($"{text}: += and -= need a value, and a field that is a list. Use {name}=VALUE.");
        }

        return target with
        {
            Values = raw.Length == 0 ? [] : target.Read(raw, text),
        };
    }

    /// <summary>An assignment with no values, to the field that a name means.</summary>
    public static Assignment Of(string name, Operation operation) =>
        CustomFields.NameIn(name) is { } custom ? new(Field.Custom, operation, [], custom)
        : Fields.Find(name) is { } field and not Field.Custom ? new(field, operation, [])
        : throw new UsageException(
            $"There is no field {name}. For one of your own write custom.{name}, or use one of: "
                + $"{string.Join(", ", Enum.GetValues<Field>().Except([Field.Custom]).Select(Fields.Name))}."
        );

    /// <summary>The same assignment, with the values that a book has.</summary>
    public Assignment CopiedFrom(BookMetadata book) =>
        this with
        {
            Values =
            [
                .. book.List(Field).Where(value => CustomName is null || CustomFields.NameOf(value) == CustomName),
            ],
        };

    private IReadOnlyList<string> Read(string raw, string text)
    {
        if (CustomName is not null)
        {
            return [CustomFields.Entry(CustomName, raw)];
        }

        var values = new MetadataBuilder()
            .Add(Field, Field.IsList() ? CommaList.Split(raw) : [raw])
            .Build()
            .List(Field);
        var expected = Field switch
        {
            Field.Date or Field.StoreDate when !IsWholeDate(raw) => "a date such as 1986, 1986-09 or 1986-09-30",
            Field.SeriesYear when values is not [var year] || year != raw => "a year such as 1986",
            Field.Rating when raw.AsInteger() is not (>= 1 and <= 5) => "a whole number from 1 to 5",
            Field.Count when values is [] => "a whole number above 0",
            Field.Volume when IssueNumber.From(raw)?.Position is not >= 0 => "a number",
            Field.Language when values is [] => "a language such as en or French",
            Field.Web when !values.All(link => Uri.IsWellFormedUriString(link, UriKind.Absolute)) => "a web address",
            _ => values is [] ? "some text" : null,
        };
        return expected is null ? values : throw new UsageException($"{text}: the value must be {expected}.");
    }

    /// <summary>A date is refused, and not cut short, where a part of it is impossible or out of order.</summary>
    private static bool IsWholeDate(string raw) =>
        PartialDate.From(raw) is { } date
        && raw.Split('-', '/', '.')
            .Select(Counting.AsInteger)
            .SequenceEqual(new[] { date.Year, date.Month, date.Day }.Where(part => part is not null));

    [GeneratedRegex(@"^(?<name>\p{L}[\w.]*) ?(?<sign>[+-]?)=(?<value>.*)$", RegexOptions.Singleline)]
    private static partial Regex Parts();
}
