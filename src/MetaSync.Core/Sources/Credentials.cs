namespace MetaSync.Core.Sources;

/// <summary>A token, or a user's name and password. It never prints its secret.</summary>
public sealed record Credentials(string? User, string Secret)
{
    public override string ToString() => User is null ? "a token" : $"the password of {User}";
}
