using System.IO.Enumeration;

namespace Evacuation.Cad.Files;

/// <summary>
/// Finds files by a pattern in which <c>*</c> and <c>?</c> match within a name, in any case, and <c>**</c> matches any
/// depth of folders.
/// </summary>
internal static class Glob
{
    public const string AnyDepth = "**";

    /// <summary>
    /// The paths below <paramref name="root"/>, with forward slashes, in the same order on every system.
    /// </summary>
    public static IEnumerable<string> Find(string root, string pattern)
    {
        var found = new SortedSet<string>(StringComparer.Ordinal);
        if (Directory.Exists(root))
            Collect(new DirectoryInfo(root), "", Parts(pattern), found);
        return found;
    }

    private static string[] Parts(string pattern)
    {
        var parts = new List<string>();
        foreach (string part in pattern.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            // "**.dxf" is short for "**/*.dxf".
            bool isShorthand = part != AnyDepth && part.StartsWith(AnyDepth, StringComparison.Ordinal);
            parts.AddRange(isShorthand ? [AnyDepth, part[1..]] : [part]);
        }

        return parts is [.., AnyDepth] ? [.. parts, "*"] : [.. parts];
    }

    private static void Collect(DirectoryInfo folder, string prefix, string[] parts, SortedSet<string> found)
    {
        bool isAnyDepth = parts[0] == AnyDepth;
        if (isAnyDepth)
            Collect(folder, prefix, parts[1..], found);

        foreach (FileSystemInfo entry in folder.EnumerateFileSystemInfos())
        {
            // As in a shell, a wildcard skips dot names: .git, and the "._" shadows that macOS leaves on shared drives.
            bool isHidden = entry.Name[0] == '.' && parts[0][0] != '.';
            if (isHidden || !FileSystemName.MatchesSimpleExpression(isAnyDepth ? "*" : parts[0], entry.Name))
                continue;

            if (entry is FileInfo && parts.Length == 1)
                found.Add(prefix + entry.Name);

            if (entry is DirectoryInfo inner && parts.Length > 1)
            {
                bool mayLoop = isAnyDepth && inner.LinkTarget is not null;
                if (!mayLoop)
                    Collect(inner, $"{prefix}{entry.Name}/", isAnyDepth ? parts : parts[1..], found);
            }
        }
    }
}
