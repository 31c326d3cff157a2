using System.Text.Json;

namespace MetaSync.Core.Text;

public static class Choices
{
    /// <summary>The name in JSON and in tables: <c>willChange</c>.</summary>
    public static string Name<T>(this T choice)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString());
}
