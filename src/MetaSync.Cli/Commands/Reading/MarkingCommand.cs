using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Tracking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Linking;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Reading;

/// <summary>What <c>read</c>, <c>unread</c> and <c>rate</c> share. They only record, so they work offline.</summary>
internal abstract class MarkingCommand : MetaSyncCommand
{
    private const int MostLines = 20;

    protected MarkingCommand(string name, string description, params string[] examples)
        : base(name, description, examples) => Add(Books);

    protected Argument<string[]> Books { get; } =
        new("BOOK")
        {
            Description = "Books' ids, paths, a query, or issues' ids such as metron:6730, which need no file",
            Arity = ArgumentArity.OneOrMore,
        };

    protected override bool HasDryRun => true;

    protected static Selection Select(string[] words) =>
        Array.ConvertAll(words, word => word.Contains(':') && !Path.Exists(word) ? TypedId.TryRead(word) : null)
            is var ids
        && ids.Length > 0
        && Array.TrueForAll(ids, id => id?.Kind is IdKind.Issue)
            ? Selection.OfIssues(ids.OfType<ExternalId>())
            : Selection.Of(QueryArgument.Parse(words, isRequired: true));

    /// <summary>
    /// A query may find more than was meant, and a scrobble cannot be taken back. So a terminal is asked.
    /// </summary>
    /// <param name="describe">What happened to one, as a clause.</param>
    /// <param name="more">Adds to one's JSON.</param>
    protected static async Task<ExitStatus> RecordAsync(
        Invocation run,
        Func<Reader, IReadOnlyList<ReadOutcome>> record,
        Func<ReadOutcome, string> describe,
        Action<JsonObject>? more,
        CancellationToken token
    )
    {
        var store = await run.OpenForReadsAsync(token);
        var (asks, clock) = (run is { IsConfirmed: false, Surroundings.InputIsTerminal: true }, run.Surroundings.Clock);
        var trial = asks || run.IsDryRun ? record(new(store, clock) { IsTrial = true }) : [];
        var changing = trial.Count(outcome => outcome.Changed);
        if (!run.IsDryRun && changing <= 1)
        {
            Print(run, record(new(store, clock)), describe, more);
        }
        else
        {
            Print(run, trial, describe, more);
            if (run.IsDryRun || !await run.ConfirmAsync($"Record that for {changing.Of("book")}?", token))
            {
                run.Screen.Note("Nothing was recorded.");
                return ExitStatus.Done;
            }

            record(new(store, clock));
        }

        Warn(run, store);
        return ExitStatus.Done;
    }

    private static void Warn(Invocation run, CatalogStore store)
    {
        if (new TrackerList(store).OwesWarning)
        {
            run.Screen.Note($"`metasync scrobble` or the next sync sends it. {TrackerList.Warning}");
        }
    }

    private static void Print(
        Invocation run,
        IReadOnlyList<ReadOutcome> outcomes,
        Func<ReadOutcome, string> describe,
        Action<JsonObject>? more
    )
    {
        if (run.WantsJson)
        {
            foreach (var outcome in outcomes)
            {
                var json = outcome.Book?.ToJson()
                    ?? new()
                    {
                        ["id"] = null,
                        ["ids"] = new[] { outcome.Issue! }.ToJson(),
                        ["read"] = outcome.Reads > 0,
                    };
                (json["readCount"], json["recorded"]) = (outcome.Reads, outcome.Changed);
                more?.Invoke(json);
                run.Screen.Json(json);
            }

            return;
        }

        foreach (var outcome in outcomes.Take(MostLines))
        {
            run.Screen.Line(
                $"{outcome.Label}{(outcome.Book is null ? ", which has no file" : "")}: {describe(outcome)}."
            );
        }

        if (outcomes.Count > MostLines)
        {
            run.Screen.Line($"And {(outcomes.Count - MostLines).Of("more book")}.");
        }
    }
}
