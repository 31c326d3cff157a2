using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

internal sealed class CompletionCommand : MetaSyncCommand
{
    /// <summary>Each asks this command for the words that fit, and offers files where there are none.</summary>
    private static readonly Dictionary<string, string> Scripts = new(StringComparer.OrdinalIgnoreCase)
    {
        ["bash"] = """
            _metasync() { mapfile -t COMPREPLY < <(metasync completion --of="${COMP_LINE:0:COMP_POINT}"); }
            complete -o default -F _metasync metasync
            """,
        ["zsh"] = """
            _metasync() { compadd -- ${(f)"$(metasync completion --of="${words[1,CURRENT]}")"} || _files; }
            compdef _metasync metasync
            """,
        ["fish"] = """
            complete -c metasync -a '(metasync completion --of=(commandline -cp))'
            """,
    };

    private readonly Argument<string?> _shell = new("SHELL")
    {
        Description = "bash, zsh or fish",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _line = new("--of") { Hidden = true };

    public CompletionCommand()
        : base("completion", "Print the script that lets a shell complete commands and options", "completion bash")
    {
        _shell.CompletionSources.Add([.. Scripts.Keys]);
        Add(_shell);
        Add(_line);
    }

    public override string Guide => "Add what it prints to ~/.bashrc, ~/.zshrc (after compinit) or fish's config.fish.";

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        if (run.Get(_line) is { } line)
        {
            Fitting(line).ToList().ForEach(run.Screen.Line);
        }
        else
        {
            run.Screen.Document(
                Scripts.GetValueOrDefault(run.Get(_shell) ?? "")
                    ?? throw new UsageException("Name the shell: bash, zsh or fish.")
            );
        }

        return Task.FromResult(ExitStatus.Done);
    }

    /// <summary>Options are offered only after a dash, so that they do not crowd out files.</summary>
    private IEnumerable<string> Fitting(string line)
    {
        var (rest, word) = (line.TrimStart().Split(' ', 2).ElementAtOrDefault(1) ?? "", line.Split(' ')[^1]);
        return Parents
            .OfType<RootCommand>()
            .Single()
            .Parse(rest)
            .GetCompletions()
            .Select(item => item.Label)
            .Where(label =>
                label.StartsWith(word, StringComparison.Ordinal)
                && (word is ['-', ..] ? label is ['-', '-', ..] : label is not ['-' or '/', ..])
            );
    }
}
