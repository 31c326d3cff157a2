using System.Security.AccessControl;
using System.Security.Principal;
using System.Text.Json;
using System.Text.Json.Serialization;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core;
using MetaSync.Core.Sources;
using MetaSync.Shared;

namespace MetaSync.Cli.Hosting;

/// <summary>
/// The environment's credentials, or else those of <c>login</c>, in a file that only its owner can read.
/// </summary>
internal sealed partial class CredentialStore(Home home, Surroundings surroundings)
{
    public string Folder { get; } = Path.Combine(home.State, "credentials");

    public Credentials? Find(ServiceSetup source) =>
        source.Account is null ? null : InEnvironment(source) ?? Find(source.Name);

    public Credentials? InEnvironment(ServiceSetup source)
    {
        var (prefix, account) = (source.Name.ToUpperInvariant(), source.Account);
        if (account?.TokenVariable is { } name && surroundings.Variable(name) is { } token)
        {
            return Token(token, name);
        }

        return (surroundings.Variable($"{prefix}_USER"), surroundings.Variable($"{prefix}_PASS")) switch
        {
            _ when account is not { TakesPassword: true } => null,
            ({ } user, { } password) => new(user, password),
            (null, null) => null,
            _ => throw new UsageException($"Set both {prefix}_USER and {prefix}_PASS, or neither."),
        };
    }

    /// <summary>The variables that may hold a source's credentials, as a person would list them.</summary>
    public static string Variables(ServiceSetup source)
    {
        var prefix = source.Name.ToUpperInvariant();
        string?[] ways =
        [
            source.Account?.TokenVariable,
            source.Account is { TakesPassword: true } ? $"{prefix}_USER and {prefix}_PASS" : null,
        ];
        return string.Join(", or ", ways.OfType<string>());
    }

    /// <summary>A token as people paste it: with space around it, or with the header's own word before it.</summary>
    public static Credentials Token(string pasted, string origin) =>
        pasted.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            is ([_] or ["Bearer" or "Token", _])
                and [.., var token]
        && token.All(letter => letter is > ' ' and <= '~')
            ? new(null, token)
            : throw new UsageException($"{origin} is no token: it is empty, or holds a space or an unusual character.");

    public void Save(string source, Credentials credentials)
    {
        CreatePrivateFolder();
        WholeFile.Write(PathOf(source), JsonSerializer.SerializeToUtf8Bytes(credentials, Json.Default.Credentials));
    }

    public bool Remove(string source)
    {
        if (!File.Exists(PathOf(source)))
        {
            return false;
        }

        File.Delete(PathOf(source));
        return true;
    }

    public string PathOf(string source) => Path.Combine(Folder, $"{source}.json");

    /// <summary>Those that <c>login</c> has stored.</summary>
    public Credentials? Find(string source)
    {
        try
        {
            var stored = WholeFile.Read(PathOf(source)) is { } json
                ? JsonSerializer.Deserialize(json, Json.Default.Credentials)
                : null;
            return stored is { User: null } ? Token(stored.Secret, PathOf(source)) : stored;
        }
        catch (JsonException)
        {
            throw new UsageException($"{PathOf(source)} is damaged. Run `metasync login {source}` again.");
        }
    }

    private void CreatePrivateFolder()
    {
        Directory.CreateDirectory(home.State);
        if (OperatingSystem.IsWindows())
        {
            using var user = WindowsIdentity.GetCurrent();
            var access = new DirectorySecurity();
            access.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
            access.AddAccessRule(
                new(
                    user.User!,
                    FileSystemRights.FullControl,
                    InheritanceFlags.ObjectInherit,
                    PropagationFlags.None,
                    AccessControlType.Allow
                )
            );
            new DirectoryInfo(Folder).Create(access);
        }
        else
        {
            Directory.CreateDirectory(
                Folder,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );
        }
    }

    [JsonSourceGenerationOptions(
        JsonSerializerDefaults.Web,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true
    )]
    [JsonSerializable(typeof(Credentials))]
    private sealed partial class Json : JsonSerializerContext;
}
