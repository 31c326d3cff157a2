using System.CommandLine;
using MetaSync.Core;

namespace MetaSync.Cli.Commands;

/// <summary>An argument that takes any words would swallow a mistyped option, and run the command without it.</summary>
internal static class Slips
{
    /// <exception cref="UsageException">A word among the arguments was meant as an option.</exception>
    public static void RefuseMistypedOptions(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var words = parsed
            .Tokens.TakeWhile(word => word.Value != "--")
            .Intersect(command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []))
            .Select(word => word.Value.Split('=')[0]);
        foreach (var word in words.Where(word => word is ['-' or '–' or '—', ..] && word is not [.., ':']))
        {
            if (NamesOfOptions(parsed, _ => true).FirstOrDefault(name => Letters(name) == Letters(word)) is { } meant)
            {
                throw new UsageException($"There is no option {word}. Did you mean {meant}?");
            }

            if (word is ['-', '-', >= 'a' and <= 'z', ..] or ['-', >= 'a' and <= 'z'])
            {
                throw new UsageException(
                    $"There is no option {word}. See `{MetaSyncCommand.FullName(command)} --help`."
                );
            }
        }
    }

    /// <summary>The parser would take the <c>false</c> of <c>--yes=false</c> for an argument.</summary>
    public static string? FlagWithValue(ParseResult parsed, IEnumerable<string> arguments) =>
        arguments
            .TakeWhile(word => word != "--")
            .Select(word => word.Split('=', ':'))
            .Where(parts => parts.Length > 1)
            .Select(parts => parts[0])
            .Intersect(NamesOfOptions(parsed, option => option.Arity.MaximumNumberOfValues == 0))
            .FirstOrDefault();

    private static IEnumerable<string> NamesOfOptions(ParseResult parsed, Func<Option, bool> wanted) =>
        parsed
            .CommandResult.Command.Options.Concat(
                parsed.RootCommandResult.Command.Options.Where(each => each.Recursive)
            )
            .Where(wanted)
            .Select(option => option.Name);

    private static string Letters(string word) => string.Concat(word.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
