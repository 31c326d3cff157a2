using System.Text;
using System.Text.RegularExpressions;
using Fluid;
using Fluid.Ast;
using Fluid.Values;
using MetaSync.Core.Metadata;
using MetaSync.Core.Values;

namespace MetaSync.Core.Organizing;

/// <summary>A Liquid template for a book's path in its root. Only the template's own slashes make folders.</summary>
public sealed partial class NamingTemplate
{
    private const string Issue =
        "{% if number %} {{ number | pad: 3 }}{% elsif volume %} v{{ volume | pad: 2 }}{% endif %}"
        + "{% if year %} ({{ year }}){% endif %}";

    private const string Name = "{{ series | default: title }}";

    private const string SeriesFolder = Name + "{% if seriesYear %} ({{ seriesYear }}){% endif %}";

    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithMaxSteps(10_000)
        .AddFilter("pad", Pad)
        .Build();

    private readonly IFluidTemplate _template;

    private NamingTemplate(IFluidTemplate template) => _template = template;

    public static IReadOnlyDictionary<string, string> Presets { get; } =
        new Dictionary<string, string>
        {
            ["series"] = $"{SeriesFolder}/{Name}{Issue}",
            ["publisher"] = $"{{{{ publisher }}}}/{SeriesFolder}/{Name}{Issue}",
            ["flat"] = $"{SeriesFolder}{Issue}",
            ["author"] =
                "{{ category }}/{{ language | capitalize }}/{{ author }}/{{ series }}/"
                + "{% if author %}{{ author }}. {% endif %}"
                + "{% assign place = number | default: volume %}{% if place %}{{ place | pad: 2 }} - {% endif %}"
                + "{{ title | default: series }}",
        };

    /// <param name="text">A preset's name, or a template.</param>
    /// <exception cref="UsageException">The message says where the template is wrong.</exception>
    public static NamingTemplate Parse(string text)
    {
        var source = Presets.GetValueOrDefault(text.ToLowerInvariant(), text);
        if (!source.Contains("{{", StringComparison.Ordinal))
        {
            throw new UsageException(
                $"\"{text}\" is no preset ({string.Join(", ", Presets.Keys)}), "
                    + "and as a template it uses no field such as {{ series }}."
            );
        }

        if (!new FluidParser().TryParse(source, out var template, out var error))
        {
            throw new UsageException($"The template is wrong: {error.Split('\n')[0].Trim()}");
        }

        new NameCheck(source).VisitTemplate(template);
        return new(template);
    }

    /// <summary>
    /// The path, with <c>/</c> between legal names; null if the template gives this book no file name.
    /// </summary>
    public string? Render(BookMetadata book, string extension)
    {
        var values = Variables(book);
        while (true)
        {
            var names = Evaluate(values, book).Split('/', '\\').Select(LegalNames.Name).ToList();
            if (names[^1].Length == 0)
            {
                return null;
            }

            // The longest value is shortened, and not the name's end, where the number is.
            names[^1] += extension;
            var excess = names.Max(Encoding.UTF8.GetByteCount) - LegalNames.LongestBytes;
            var tooLong = names.MaxBy(Encoding.UTF8.GetByteCount)!;
            var (name, longest) = values
                .Where(value =>
                    value.Value is { Length: > 20 }
                    && tooLong.Contains(value.Value[..10], StringComparison.OrdinalIgnoreCase)
                )
                .DefaultIfEmpty()
                .MaxBy(value => Encoding.UTF8.GetByteCount(value.Value ?? ""));
            if (excess <= 0 || longest is null)
            {
                return excess <= 0 ? string.Join('/', names.Where(each => each.Length > 0)) : null;
            }

            var bytes = Encoding.UTF8.GetByteCount(longest);
            values[name] = LegalNames.Cut(longest, Math.Max(bytes - excess, bytes * 3 / 4)).TrimEnd();
        }
    }

    private string Evaluate(Dictionary<string, string?> values, BookMetadata book)
    {
        var context = new TemplateContext(Options);
        foreach (var (name, value) in values)
        {
            context.SetValue(name, string.IsNullOrEmpty(value) ? NilValue.Instance : StringValue.Create(value));
        }

        context.SetValue(
            "custom",
            book.List(Field.Custom)
                .ToDictionary(CustomFields.NameOf, entry => LegalNames.Text(CustomFields.ValueOf(entry)))
        );
        try
        {
            return _template.Render(context);
        }
        catch (Exception error) when (error is not UsageException)
        {
            throw new UsageException($"The template is wrong: {error.Message}", error);
        }
    }

    /// <summary>Of a list, the first value.</summary>
    private static Dictionary<string, string?> Variables(BookMetadata book)
    {
        var date = PartialDate.From(book.Text(Field.Date));
        return Enum.GetValues<Field>()
            .Except([Field.Custom, Field.Summary, Field.Notes, Field.Web])
            .Select(field => (field.Name(), book.Text(field)))
            .Concat([
                ("author", book.Text(Field.Writer)),
                ("artist", book.Text(Field.Penciller)),
                ("year", $"{date?.Year}"),
                ("month", $"{date?.Month}"),
            ])
            .ToDictionary(each => each.Item1, each => each.Item2 is { } text ? LegalNames.Text(text) : null);
    }

    /// <summary>Pads the whole part of a number: <c>7.1</c> becomes <c>007.1</c>.</summary>
    private static ValueTask<FluidValue> Pad(FluidValue input, FilterArguments arguments, TemplateContext context)
    {
        var digits = arguments.Count > 0 ? (int)Math.Clamp(arguments.At(0).ToNumberValue(context), 0, 10) : 3;
        return StringValue.Create(
            WholePart().Replace(input.ToStringValue(context), whole => whole.Value.PadLeft(digits, '0'))
        );
    }

    [GeneratedRegex("^[0-9]+")]
    private static partial Regex WholePart();

    /// <summary>Liquid prints nothing for a misspelt field or filter, which would misname every file.</summary>
    private sealed class NameCheck(string source) : AstVisitor
    {
        private readonly HashSet<string> _known = [.. Variables(BookMetadata.Empty).Keys, "custom", "forloop"];

        protected override Statement VisitAssignStatement(AssignStatement statement) =>
            Defining(statement.Identifier, () => base.VisitAssignStatement(statement));

        protected override Statement VisitCaptureStatement(CaptureStatement statement) =>
            Defining(statement.Identifier, () => base.VisitCaptureStatement(statement));

        protected override Statement VisitForStatement(ForStatement statement) =>
            Defining(statement.Identifier, () => base.VisitForStatement(statement));

        protected override Expression VisitMemberExpression(MemberExpression member) =>
            member.Segments is [IdentifierSegment { Identifier: var name }, ..] && !_known.Contains(name)
                ? throw Unknown(
                    "field",
                    name,
                    $" Use one of: {string.Join(", ", Variables(BookMetadata.Empty).Keys)}, custom.NAME."
                )
                : base.VisitMemberExpression(member);

        protected override Expression VisitFilterExpression(FilterExpression filter) =>
            Options.Filters.TryGetValue(filter.Name, out _)
                ? base.VisitFilterExpression(filter)
                : throw Unknown("filter", filter.Name, "");

        private Statement Defining(string name, Func<Statement> visit)
        {
            _known.Add(name);
            return visit();
        }

        private UsageException Unknown(string what, string name, string advice) =>
            new(
                $"The template has an unknown {what} \"{name}\", "
                    + $"at character {source.IndexOf(name, StringComparison.Ordinal) + 1}.{advice}"
            );
    }
}
