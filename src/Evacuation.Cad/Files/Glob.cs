using System.IO.Enumeration;

namespace Evacuation.Cad.Files;

/// <summary>Finds files by a pattern in which <c>*</c> and <c>?</c> match within a name, in any case, and <c>**</c> matches any depth of folders.</summary>
internal static class Glob
{
    /// <summary>The paths below <paramref name="root"/>, with forward slashes, in the same order on every system.</summary>
    public static IEnumerable<string> Find(string root, string pattern)
    {
        string[] parts =
        [
            .. pattern
                .Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(part =>
                    part.Length > 2 && part.StartsWith("**", StringComparison.Ordinal)
                        ? new[] { "**", part[1..] }
                        : [part]
                ),
        ];
        var found = new SortedSet<string>(StringComparer.Ordinal);
        if (Directory.Exists(root))
            Collect(new DirectoryInfo(root), "", parts is [.., "**"] ? [.. parts, "*"] : parts, found);
        return found;
    }

    private static void Collect(DirectoryInfo folder, string prefix, string[] parts, SortedSet<string> found)
    {
        bool anyDepth = parts[0] == "**";
        if (anyDepth)
            Collect(folder, prefix, parts[1..], found);

        // As in a shell, a wildcard skips dot names: .git, and the "._" shadows that macOS leaves on shared drives.
        foreach (
            FileSystemInfo entry in folder
                .EnumerateFileSystemInfos()
                .Where(entry => entry.Name[0] != '.' || parts[0][0] == '.')
        )
        {
            if (!FileSystemName.MatchesSimpleExpression(anyDepth ? "*" : parts[0], entry.Name))
                continue;
            if (entry is FileInfo && parts.Length == 1)
                found.Add(prefix + entry.Name);
            // A link may lead back up the tree.
            else if (entry is DirectoryInfo inner && parts.Length > 1 && !(anyDepth && inner.LinkTarget is not null))
                Collect(inner, $"{prefix}{entry.Name}/", anyDepth ? parts : parts[1..], found);
        }
    }
}
