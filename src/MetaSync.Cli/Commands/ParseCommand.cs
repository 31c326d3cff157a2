using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Naming;

namespace MetaSync.Cli.Commands;

internal sealed class ParseCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _names = new("NAME")
    {
        Description = "File names or paths. With none, the lines of standard input",
    };

    public ParseCommand()
        : base(
            "parse",
            "Show what is read from file names",
            "parse \"Saga 012 (2013).cbz\"",
            "parse --json < names.txt"
        ) => Add(_names);

    protected override Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var names = run.Get(_names) is [_, ..] given ? given : Lines(run.Surroundings);
        run.Print(
            names.Select(Parse),
            new("SERIES", "VOLUME", "NUMBER", "YEAR", "CHAPTER", "NAME"),
            each =>
                [
                    each.Parsed.Series,
                    each.Parsed.Volume,
                    each.Parsed.Number,
                    each.Parsed.Year,
                    each.Parsed.Chapter,
                    each.Name,
                ],
            each =>
                new()
                {
                    ["name"] = each.Name,
                    ["series"] = each.Parsed.Series,
                    ["volume"] = each.Parsed.Volume?.ToString(),
                    ["number"] = each.Parsed.Number?.ToString(),
                    ["year"] = each.Parsed.Year,
                    ["chapter"] = each.Parsed.Chapter?.ToString(),
                }
        );

        return Task.FromResult(ExitStatus.Done);

        (string Name, ParsedName Parsed) Parse(string name)
        {
            token.ThrowIfCancellationRequested();
            return (name, NameParser.Parse(name));
        }
    }

    private static IEnumerable<string> Lines(Surroundings surroundings)
    {
        if (surroundings.InputIsTerminal)
        {
            throw new UsageException("Give some names, or pipe them in, a line each.");
        }

        while (surroundings.In.ReadLine() is { } line)
        {
            if (!string.IsNullOrWhiteSpace(line))
            {
                yield return line;
            }
        }
    }
}
