using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Editing;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Metadata;

namespace MetaSync.Cli.Commands.Merging;

internal sealed class PickCommand : PlanCommand
{
    private readonly QueryArgument _words = new("QUERY FIELD=SOURCE", isRequired: true)
    {
        Description = "The books, then the picks",
    };
    private readonly Option<bool> _wholeSeries = Flag(
        "--whole-series",
        "For every book of their series, those that come later too"
    );

    public PickCommand()
        : base(
            "pick",
            "Take a field from the source that you choose",
            "pick 42 summary=comicvine",
            "pick series:saga credits=gcd title=file --whole-series",
            "pick 42 summary="
        )
    {
        Add(_words);
        Add(_wholeSeries);
    }

    public override string Guide =>
        """
            The field follows that source from now on, and the usual order where it is silent. SOURCE is a database,
            or file, sidecar or name. FIELD= ends a pick. `metasync diff BOOK` shows what there is to pick from.
            It changes the catalog; `metasync write` takes it into the files.
            """;

    protected override bool RestsOnFiles => false;

    protected override async Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var words = run.Get(_words)
            .ToLookup(word =>
                !Path.Exists(word) && word.Split('=') is [[_, ..] field, _] && field.All(char.IsAsciiLetter)
            );
        var picks = words[true].SelectMany(word => Read(run, word)).DistinctBy(pick => pick.Field).ToDictionary();
        var query =
            picks.Count > 0
                ? Selection.Require(store, QueryArgument.Parse([.. words[false]], isRequired: true))
                : throw new UsageException(
                    "Say which field to take from where, as in `metasync pick 42 summary=comicvine`."
                );

        // A sync fetches no record that costs a request of its own, unless it needs the credits.
        var lacking = picks
            .Values.OfType<string>()
            .Where(name =>
                run.Sources.Ready.Named(name)?.Source.Traits.IdsAtOnce is 1
                || picks.Any(pick => pick.Value == name && pick.Key.IsList())
            );
        var linker = new Linker(store, run.Sources.Ready, run.Settings.Matching);
        await SourceJob.RunAsync(run, wait: false, () => linker.CompleteAsync(query, [.. lacking], token), token);
        run.Stops.Report();

        var shelf = new Shelf(store);
        foreach (var origin in picks.Values.OfType<string>().Distinct())
        {
            var fields = picks.Where(pick => pick.Value == origin).Select(pick => pick.Key).ToList();
            if (
                !shelf
                    .List(query)
                    .ToList()
                    .Any(row =>
                        shelf
                            .Show(row)
                            .Metadata.Origins.Any(each =>
                                each.Name == origin && fields.Exists(each.Metadata.Values.ContainsKey)
                            )
                    )
            )
            {
                run.Screen.Note(
                    $"So far {origin} gives no {string.Join(" or ", fields.Select(Fields.Name))} for these "
                        + "books. The pick counts once it does."
                );
            }
        }

        return new Picker(store).Plan(query, picks, run.Get(_wholeSeries));
    }

    private static IEnumerable<(Field Field, string? Origin)> Read(Invocation run, string word)
    {
        var (name, source) = (word.Split('=')[0], word.Split('=')[1]);
        var origin =
            source is "" ? null
            : Origin.Find(source) is { } found
            && (found is Origin.Tags or Origin.Sidecar or Origin.FileName || run.Sources.Find(found) is not null)
                ? found
            : throw new UsageException(
                $"{word}: {source} is no source. Give one of {string.Join(", ", run.Settings.Merging.Sources)}, "
                    + "file, sidecar or name."
            );
        return Fields.FindAll(name) is [_, ..] fields
            ? fields.Select(field => (field, origin))
            : throw new UsageException($"{word}: there is no field {name}. `metasync diff BOOK` prints their names.");
    }
}
