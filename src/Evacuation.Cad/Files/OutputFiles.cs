using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Files;

/// <summary>
/// Writes a set of files so that none is ever seen half-written, and none of the user's is lost: each goes to a
/// temporary name, and they are renamed only once all are complete.
/// </summary>
internal static class OutputFiles
{
    private const string PartialSuffix = ".partial";
    private const int BufferBytes = 1 << 16;

    /// <summary>Returns the paths written.</summary>
    /// <param name="folder">It is created if need be.</param>
    /// <param name="files">All are written, or none.</param>
    /// <param name="force">Whether to replace even files that are not ours.</param>
    /// <param name="earlier">The paths of the set that these supersede. Each is replaced or removed.</param>
    /// <exception cref="BadInputException">The folder cannot take them, or a user's file is in the way.</exception>
    public static IReadOnlyList<string> Write(
        string folder,
        IReadOnlyList<OutputFile> files,
        bool force = false,
        IEnumerable<string>? earlier = null
    )
    {
        if (!force)
            RefuseForeign(folder, files.Select(file => (file.Name, file.Mark)));

        string[] paths = [.. files.Select(file => Path.Combine(folder, file.Name))];
        string[] partials = Array.ConvertAll(paths, path => path + PartialSuffix);
        try
        {
            Directory.CreateDirectory(folder);
            string[] stale = [.. (earlier ?? []).Except(paths)];
            foreach (string path in paths.Concat(stale))
                CheckReplaceable(path);

            SideBySide.Each(paths.Length, file => WritePartial(partials[file], files[file]));
            foreach (string path in stale)
                File.Delete(path);
            for (int i = 0; i < paths.Length; i++)
                File.Move(partials[i], paths[i], overwrite: true);
            RemoveEmptied(folder, stale);
            return paths;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                ProblemCodes.CannotWrite,
                $"Cannot write to the folder '{folder}': {fault.Message} {Remedies.FreeFolder}",
                fault
            );
        }
        finally
        {
            foreach (string partial in partials.Where(File.Exists))
                File.Delete(partial);
        }
    }

    /// <exception cref="BadInputException">A file that is not ours has one of the names.</exception>
    public static void RefuseForeign(string folder, IEnumerable<(string Name, FileMark Mark)> files)
    {
        string[] foreign =
        [
            .. from file in files
            let path = Path.Combine(folder, file.Name)
            where file.Mark.IsMissingFrom(path)
            select path,
        ];
        if (foreign is not [var first, .. var others])
            return;

        string rest = others.Length == 0 ? "" : $" The same holds for {Words.Some(others)}.";
        throw new BadInputException(
            ProblemCodes.CannotWrite,
            $"'{first}' would be overwritten, and does not look like a file of ours. {Remedies.KeepOrReplace}{rest}"
        );
    }

    /// <summary>Whether a run was killed while it wrote this file. Writing it again clears that up.</summary>
    public static bool WasInterrupted(string path) => File.Exists(path + PartialSuffix);

    /// <summary>The folders below the output folder that held nothing but some files which are now gone.</summary>
    private static void RemoveEmptied(string folder, string[] gone)
    {
        IEnumerable<string> subfolders =
            from path in gone
            let name = Path.GetDirectoryName(Path.GetRelativePath(folder, path))
            where !string.IsNullOrEmpty(name)
            select Path.Combine(folder, name);
        foreach (string below in subfolders.Distinct())
        {
            if (!Directory.EnumerateFileSystemEntries(below).Any())
                Directory.Delete(below);
        }
    }

    private static void WritePartial(string path, OutputFile file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, BufferBytes);
        file.Write(stream);
    }

    // A file held open by a CAD program or a spreadsheet must fail the run before its siblings are replaced.
    private static void CheckReplaceable(string path)
    {
        if (Directory.Exists(path))
            throw new IOException($"'{Path.GetFileName(path)}' is a folder.");
        if (File.Exists(path))
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
    }
}
