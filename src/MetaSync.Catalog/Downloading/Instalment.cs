using MetaSync.Core.Metadata;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Downloading;

/// <summary>The chapters that go into one file.</summary>
/// <param name="Group">The chapter or volume that they are of; empty for the whole work.</param>
/// <param name="IsWhole">Whether they are all that the site lists of that.</param>
internal sealed record Instalment(Outline Outline, string Group, IReadOnlyList<ListedChapter> Chapters, bool IsWhole)
{
    private const int MostRuns = 4;

    private bool IsOneOfMany => Outline.Per is FilePer.Chapter && Outline.Work.Links is not [];

    private IssueNumber? Volume => Outline.Per is FilePer.All ? null : Chapters[0].Link.Volume;

    /// <summary>The page that the file says it is from.</summary>
    public string Address => IsOneOfMany ? Chapters[0].Link.Address : Outline.Work.Address;

    /// <summary>As in <c>1-4,9</c>; or only its ends, where that would be long.</summary>
    private string? Range
    {
        get
        {
            var runs = Chapters
                .Index()
                .GroupBy(each => Outline.PlaceOf(each.Item.Key) - each.Index, each => each.Item)
                .Select(Ends)
                .ToList();
            return IsWhole ? null
                : runs.Count > MostRuns ? $"from {Ends(Chapters)}"
                : Joined(",", [.. runs]);

            static string Ends(IEnumerable<ListedChapter> run) =>
                run.Select(each => each.Number).OfType<IssueNumber>().ToList() is [var first, ..] numbers
                    ? string.Join('-', new[] { first, numbers[^1] }.Distinct())
                    : "";
        }
    }

    /// <summary>What is known of it before its chapters are read.</summary>
    public BookMetadata Metadata
    {
        get
        {
            var (work, first) = (Outline.Metadata, Chapters[0]);
            var own = new MetadataBuilder().Add(Field.Volume, $"{Volume}");
            if (IsOneOfMany)
            {
                own.Add(Field.Series, Outline.Title)
                    .Add(Field.Number, $"{first.Number}")
                    .Add(Field.Title, first.Link.Title);
            }
            else if (Outline.IsStory)
            {
                own.Add(Field.Title, Name).Add(Field.Series, Volume is null ? null : Outline.Title);
            }
            else
            {
                own.Add(Field.Number, Volume is null ? Range : null);
            }

            var all = BookMetadata.Combine([IsOneOfMany ? first.Link.Metadata : BookMetadata.Empty, own.Build(), work]);
            return all.With(
                Field.Web,
                [.. all.List(Field.Web).Union(Address.StartsWith("http", StringComparison.Ordinal) ? [Address] : [])]
            );
        }
    }

    /// <summary>That of its file.</summary>
    public string Name
    {
        get
        {
            if (Outline is { IsStory: false, Work.Links: [] } || IsOneOfMany)
            {
                var restarts = Volume is not null && Outline.All.Count(other => other.Number == Chapters[0].Number) > 1;
                var said = Metadata;
                return Joined(
                    " - ",
                    Joined(
                        " ",
                        said.Text(Field.Series),
                        restarts ? VolumeName : null,
                        said.Text(Field.Number)?.PadLeft(3, '0')
                    ),
                    said.Text(Field.Title)
                );
            }

            return Joined(" ", Outline.Title, VolumeName, Range);
        }
    }

    private string? VolumeName => Volume is null ? null : $"v{$"{Volume}".PadLeft(2, '0')}";

    public static List<Instalment> Of(Outline outline, IEnumerable<ListedChapter> wanted)
    {
        var sizes = outline.All.CountBy(GroupOf).ToDictionary();
        return
        [
            .. wanted
                .GroupBy(GroupOf)
                .Select(group => new Instalment(
                    outline,
                    group.Key,
                    [.. group],
                    group.Count() == sizes[group.Key] && (outline.Per is not FilePer.Volume || group.Key is not "")
                )),
        ];

        string GroupOf(ListedChapter chapter) =>
            outline.Per switch
            {
                FilePer.Chapter => chapter.Key,
                FilePer.Volume => chapter.Link.Volume?.Key ?? "",
                _ => "",
            };
    }

    private static string Joined(string between, params string?[] parts) =>
        string.Join(between, parts.Where(part => !string.IsNullOrEmpty(part)));
}
