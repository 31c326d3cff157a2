namespace MetaSync.Core.Values;

/// <summary>A value that is stored as the text of its <see cref="object.ToString"/>.</summary>
public interface ITextValue<TSelf>
    where TSelf : class, ITextValue<TSelf>
{
    /// <summary>The value that a text spells, or null if it spells none. Never throws.</summary>
    static abstract TSelf? From(string? text);
}
