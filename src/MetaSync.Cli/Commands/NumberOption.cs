using System.CommandLine;
using System.CommandLine.Parsing;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands;

/// <summary>Takes a whole number. The library's own refusal would name a .NET type.</summary>
internal sealed class NumberOption : Option<int?>
{
    public NumberOption(string name)
        : base(name) => CustomParser = result => Read(result, name, result.Tokens[^1]);

    public static int? Read(ArgumentResult result, string name, Token word)
    {
        var number = word.Value.AsInteger();
        if (number is null)
        {
            result.AddError($"{name} {word.Value}: it must be a whole number, with no sign.");
        }

        return number;
    }
}
