using System.CommandLine;
using System.CommandLine.Invocation;
using System.Runtime;
using MetaSync.Cli.Commands;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;

namespace MetaSync.Cli;

/// <summary>The <c>metasync</c> command.</summary>
internal static class App
{
    public static async Task<int> RunAsync(
        IReadOnlyList<string> arguments,
        Surroundings surroundings,
        CancellationToken token
    )
    {
        // A query's "-tag:horror" is no bundle of options, and a name may begin with "@".
        var syntax = new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null };
        var root = Root(surroundings);
        var parsed = root.Parse(arguments is ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments, syntax);

        // With no command, a person gets the terminal UI, and a script the help.
        if (
            parsed is { CommandResult.Command: RootCommand, Errors.Count: 1, UnmatchedTokens: [] }
            && (surroundings.IsInteractive || arguments is [])
        )
        {
            parsed = root.Parse(surroundings.IsInteractive ? [TuiCommand.Word, .. arguments] : ["--help"], syntax);
        }

        try
        {
            if (Complaint(parsed, arguments) is { } complaint)
            {
                new Screen(surroundings).Note(
                    $"{complaint} See `{MetaSyncCommand.FullName(parsed.CommandResult.Command)} --help`."
                );
                return (int)ExitStatus.Usage;
            }

            // Collecting in the background spares pauses that only a live command feels, at a sixth more memory.
            if (surroundings.IsWholeProcess && parsed.CommandResult.Command is MetaSyncCommand { IsLive: false })
            {
                GCSettings.LatencyMode = GCLatencyMode.Batch;
            }

            using var profile = ProfileOf(parsed, surroundings);
            var invocation = new InvocationConfiguration
            {
                Output = surroundings.Out,
                Error = surroundings.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = surroundings.IsWholeProcess ? TimeSpan.FromSeconds(5) : null,
            };
            return await parsed.InvokeAsync(invocation, token);
        }
        finally
        {
            await surroundings.Out.FlushAsync(CancellationToken.None);
        }
    }

    public static RootCommand Root(Surroundings surroundings)
    {
        var root = new RootCommand(
            "Works out what each comic, manga and book file is, and keeps a catalog and their tags in step with "
                + "the databases."
        );
        var groups = CommandGroups.Create();
        groups.SelectMany(group => group.Commands).ToList().ForEach(root.Add);
        GlobalOptions.AddTo(root);
        HelpWithExamples.AddTo(
            root,
            groups,
            ["demo", "login metron", "sync ~/Comics", "review", "ls batman year:1986..1990"]
        );
        foreach (
            var command in root
                .Subcommands.SelectMany(command => command.Subcommands.Prepend(command))
                .OfType<MetaSyncCommand>()
        )
        {
            command.SetAction((parsed, token) => command.InvokeAsync(parsed, surroundings, token));
        }

        return root;
    }

    private static string? Complaint(ParseResult parsed, IReadOnlyList<string> arguments) =>
        Slips.FlagWithValue(parsed, arguments) is { } flag ? $"{flag} takes no value."
        : parsed is { Errors: [.., var error], Action: ParseErrorAction } ? error.Message
        : null;

    /// <summary>None for help, and none where there is no home yet.</summary>
    private static StartupProfile? ProfileOf(ParseResult parsed, Surroundings surroundings) =>
        surroundings.IsWholeProcess
        && parsed.CommandResult.Command is MetaSyncCommand command
        && parsed.Action == command.Action
        && parsed.GetValue<string>(GlobalOptions.Home) is not "" and var named
        && Home.Find(named, surroundings) is var home
        && File.Exists(home.Catalog)
            ? new(home, MetaSyncCommand.FullName(command))
            : null;
}
