using System.CommandLine;
using System.CommandLine.Completions;
using System.Data.Common;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Sources;

namespace MetaSync.Cli.Commands;

/// <summary>A command. Whatever goes wrong in one ends as a line and an exit status, never as a stack trace.</summary>
internal abstract class MetaSyncCommand(string name, string description, params string[] examples)
    : Command(name, description)
{
    public IReadOnlyList<string> Examples { get; } = examples;

    /// <summary>Further lines for <c>--help</c>.</summary>
    public virtual string? Guide => null;

    /// <summary>Whether a person or a client waits on it from moment to moment.</summary>
    public virtual bool IsLive => false;

    protected virtual bool HasDryRun => false;

    public bool Takes(Option option) => HasDryRun || option.Name is not GlobalOptions.DryRun;

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static string FullName(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{FullName(parent)} {command.Name}" : "metasync";

    public async Task<int> InvokeAsync(ParseResult parsed, Surroundings surroundings, CancellationToken token)
    {
        using var run = new Invocation(parsed, surroundings);
        try
        {
            Slips.RefuseMistypedOptions(parsed);
            return run.IsDryRun && !HasDryRun
                ? throw new UsageException($"`{FullName(this)}` has no plan to show, so it takes no --dry-run.")
                : (int)await RunAsync(run, token);
        }
        catch (Exception error)
            when (surroundings.Variable("METASYNC_DEBUG") is null || error is UsageException or SourceException)
        {
            var (message, status) = Explain(error, run);
            run.Screen.Note(message);
            return (int)status;
        }
    }

    protected static IEnumerable<CompletionItem> Completions(params string[] words) =>
        words.Select(word => new CompletionItem(word));

    protected abstract Task<ExitStatus> RunAsync(Invocation run, CancellationToken token);

    protected static Task<ExitStatus> RunAsync(MetaSyncCommand other, Invocation run, CancellationToken token) =>
        other.RunAsync(run, token);

    public static (string Message, ExitStatus Status) Explain(Exception error, Invocation run) =>
        error switch
        {
            AggregateException { InnerException: { } first } => Explain(first, run),
            UsageException => (error.Message, ExitStatus.Usage),
            SourceException stop => run.Stops.Explain(stop),
            OperationCanceledException => (
                "Stopped. What was done is kept; run it again to go on.",
                ExitStatus.Interrupted
            ),
            _ when error.GetBaseException() is DbException cause => (
                $"{run.Home.Catalog}: {cause.Message} Check that it is a catalog, writable, on a disk with room.",
                ExitStatus.Failed
            ),
            IOException or UnauthorizedAccessException => (error.Message, ExitStatus.Failed),
            _ => (
                $"MetaSync has a bug: {error.GetBaseException().Message} Set METASYNC_DEBUG=1 to see where.",
                ExitStatus.Failed
            ),
        };
}
