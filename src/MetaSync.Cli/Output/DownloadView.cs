using System.Text.Json.Nodes;
using MetaSync.Catalog.Downloading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Formats.Making;

namespace MetaSync.Cli.Output;

internal static class DownloadView
{
    private const int LabelWidth = 10;

    public static void Print(this Invocation run, SavedBook book)
    {
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["path"] = book.Path,
                    ["url"] = book.Address,
                    ["saved"] = book.Added > 0,
                    ["chapters"] = book.Added,
                }
            );
        }
        else if (book.Added == 0)
        {
            run.Screen.Note($"{book.Path} is there already, and is left as it is. `metasync edit` changes its tags.");
        }
        else
        {
            run.Screen.Line(book.Path);
            if (!book.IsNew || book.Added > 1)
            {
                run.Screen.Note(
                    $"{Path.GetFileName(book.Path)} has {(book.IsNew ? "" : "gained ")}{book.Added.Of("chapter")}."
                );
            }
        }
    }

    public static void Print(this Invocation run, Outline outline)
    {
        var (book, table) = (outline.Metadata, new Table("NO.", "VOL.", "TITLE", "URL") { MayCut = false });
        (string Label, IEnumerable<string?> Values)[] facts =
        [
            ("Title", [outline.Title]),
            ("Author", book.List(Field.Writer)),
            ("Tags", book.List(Field.Genre).Union(book.List(Field.Tag))),
            ("Language", book.List(Field.Language).Union(outline.Languages)),
            (
                outline.Work.Kind is PageKind.Author ? "Works" : "Chapters",
                [
                    $"{Words.Figure(outline.Chosen.Count)} of {Words.Figure(outline.All.Count)}",
                    $"as {outline.Format.Word()}",
                ]
            ),
        ];
        foreach (var (label, values) in facts.Where(fact => fact.Values.Any()))
        {
            (run.WantsJson ? run.Screen.Note : (Action<string>)run.Screen.Line)(
                $"{$"{label}:".PadRight(LabelWidth)}{string.Join(", ", values)}"
            );
        }

        outline
            .Chosen.ToList()
            .ForEach(each => table.Add(each.Number, each.Link.Volume, each.Link.Title, each.Link.Address));
        run.Print(
            table,
            outline.Chosen.Select(each => new JsonObject
            {
                ["chapter"] = each.Number?.ToString(),
                ["volume"] = each.Link.Volume?.ToString(),
                ["title"] = each.Link.Title,
                ["language"] = each.Language ?? book.Text(Field.Language),
                ["url"] = each.Link.Address,
            }),
            ""
        );
    }

    public static void Print(this Invocation run, IReadOnlyList<Download> downloads) =>
        run.Print(
            downloads,
            new("ID", "TITLE", "STATE", "CHAPTERS", "FOLLOWED", "NOTE"),
            each =>
                [
                    each.Id,
                    each.Title,
                    each.State.Name(),
                    each.Chapters,
                    each.IsFollowed ? "yes" : "",
                    each.Problem ?? each.Options.Folder,
                ],
            ToJson,
            "Nothing has been downloaded. `metasync get URL` saves a story or a comic."
        );

    public static JsonObject ToJson(Download download) =>
        new()
        {
            ["id"] = $"{download.Id}",
            ["title"] = download.Title,
            ["url"] = download.Options.Address,
            ["folder"] = download.Options.Folder,
            ["state"] = download.State.Name(),
            ["chapters"] = download.Chapters,
            ["followed"] = download.IsFollowed,
            ["problem"] = download.Problem,
        };
}
