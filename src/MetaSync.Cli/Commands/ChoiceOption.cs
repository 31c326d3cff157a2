using System.CommandLine;
using System.CommandLine.Parsing;

namespace MetaSync.Cli.Commands;

/// <summary>Takes one of a few words, in any case. Help and completion spell them in small letters.</summary>
internal sealed class ChoiceOption<T> : Option<T?>
    where T : struct, Enum
{
    private static readonly Dictionary<string, T> Choices = Enum.GetValues<T>()
        .ToDictionary(choice => choice.ToString().ToLowerInvariant(), StringComparer.OrdinalIgnoreCase);

    public ChoiceOption(string name)
        : base(name)
    {
        (HelpName, CustomParser) = (string.Join('|', Choices.Keys), Read);
        CompletionSources.Clear();
        CompletionSources.Add([.. Choices.Keys]);
    }

    private T? Read(ArgumentResult result)
    {
        if (Choices.TryGetValue(result.Tokens[^1].Value, out var choice))
        {
            return choice;
        }

        result.AddError($"{Name} {result.Tokens[^1].Value}: it must be one of {string.Join(", ", Choices.Keys)}.");
        return null;
    }
}
