using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Organizing;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Writing;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Organizing;
using MetaSync.Core.Querying;
using MetaSync.Core.Writing;
using MetaSync.Formats;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Converting;

/// <summary>
/// Plans the copies of books on an e-reader, in a format that it shows and no larger than its screen.
/// </summary>
public sealed class Sender(CatalogStore store, MountedDevice reader, WriteOptions writing, Press press)
{
    internal const string NeedsCalibre =
        "calibre must be installed, with its ebook-convert on the PATH or in the setting Making:EbookConvertPath";

    private const int LongestFolder = 120;

    private readonly HashSet<string> _taken = [];

    private Device Device => reader.Device;

    public ChangePlan Plan(Query query) =>
        store.Read(catalog =>
        {
            press.Templates.Check();
            var (habits, sent) = (new LibraryHabits(catalog), Copies.In(catalog));
            var there = new DirectoryInfo(reader.Drive)
                .EnumerateFiles(
                    "*",
                    new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = Limits.Nesting }
                )
                .Select(file => (LegalNames.Key(file.Name), file.Length))
                .ToHashSet();
            var items = BookLoader
                .FilesOf(catalog, query)
                .GroupBy(facts => facts.Book.Id)
                .Select(files =>
                    Plan(
                        files.MinBy(Rank)!,
                        habits,
                        sent,
                        sent.HasUnder(files.Key, reader.Drive)
                            || files.Any(facts =>
                                there.Contains((LegalNames.Key(Path.GetFileName(facts.Path)), facts.File.Size))
                            )
                    )
                );
            return new ChangePlan("send", Clashes.Resolve([.. items]));
        });

    private static string FolderFor(BookFacts facts)
    {
        var shown = facts.Merge().Shown;
        var name =
            facts.File.IsProse is true ? shown.Text(Field.Writer)
            : shown.Text(Field.SeriesYear) is { } year ? $"{shown.Text(Field.Series)} ({year})"
            : shown.Text(Field.Series);
        return LegalNames.Cut(LegalNames.Name(name ?? ""), LongestFolder).TrimEnd('.', ' ');
    }

    private (Presence, bool, bool) Rank(BookFacts facts) =>
        (
            facts.File.Presence,
            facts.File.Problem is not null,
            Formats(facts.File) is not [var made, ..] || made.ReadAs() != facts.File.Format
        );

    /// <summary>
    /// Those that it could go as, the best first. Text is never made pictures if the device can show it.
    /// </summary>
    private List<MadeFormat> Formats(BookFile file) =>
        [
            .. file switch
            {
                { IsProse: true } => Device
                    .Formats.Where(format => format is MadeFormat.Epub or MadeFormat.Azw3 or MadeFormat.Mobi)
                    .OrderBy(format => format is not MadeFormat.Epub),
                { Format: BookFormat.Pdf } => Device.Formats.OrderBy(format => format is not MadeFormat.Pdf),
                _ => Device.Formats.AsEnumerable(),
            },
        ];

    private PlanItem Plan(BookFacts facts, LibraryHabits habits, Copies sent, bool isThere)
    {
        var item = PlanItem.For(facts, ChangeKind.Create);
        var skipped = item.Skip($"it is on the {Device.Name} already");
        var formats = Formats(facts.File);
        if (isThere || facts.File.Presence is not Presence.Present)
        {
            return isThere ? skipped : item.Refusal(facts)!;
        }

        if (formats.FindAll(format => format.ReadAs() is not null || press.Calibre is not null) is not [var format, ..])
        {
            return item.Fail(
                formats is []
                    ? $"the {Device.Name} shows no format for running text"
                    : $"for the {Device.Name}, {NeedsCalibre}"
            );
        }

        var isDocument =
            facts.File.IsProse is true || (facts.File.Format is BookFormat.Pdf && format is MadeFormat.Pdf);
        var folder = Path.Join(reader.Drive, Device.Folder, FolderFor(facts));
        var recipe = new Recipe(
            facts,
            new(format, folder) { Fit = isDocument ? null : Device.Screen },
            WantedTags.Of(facts, writing, habits),
            press
        );
        var target = Path.Combine(folder, LegalNames.Name(recipe.Name));
        if (!_taken.Add(LegalNames.Key(target)) || sent.IsOfAnother(target, facts.Book.Id))
        {
            target = Path.Combine(
                folder,
                $"{Path.GetFileNameWithoutExtension(target)} ({facts.Book.Id}){format.Extension()}"
            );
        }

        if (recipe.Obstacle() is { } obstacle)
        {
            return item.Fail(obstacle);
        }

        var step = recipe.Step(facts.Path, target);
        step.Change.BookId = facts.Book.Id;
        return File.Exists(target) ? skipped : item with { Target = target, Steps = [step] };
    }
}
