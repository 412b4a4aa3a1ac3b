using System.Text;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Files;

/// <summary>A file to write: its name without a folder, and what writes its content.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    /// <summary>UTF-8, without a byte order mark.</summary>
    public static OutputFile OfText(string name, string text) =>
        new(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}

/// <summary>
/// Writes a set of files so that none is ever seen half-written: each goes to a temporary name, and they are renamed
/// only once all are complete.
/// </summary>
internal static class OutputFiles
{
    private const string PartialSuffix = ".partial";
    private const int BufferBytes = 1 << 16;

    /// <summary>
    /// Returns the paths written. Throws <see cref="BadInputException"/> if the folder cannot take them.
    /// </summary>
    public static IReadOnlyList<string> Write(string folder, params IReadOnlyList<OutputFile> files)
    {
        string[] paths = [.. files.Select(file => Path.Combine(folder, file.Name))];
        string[] partials = Array.ConvertAll(paths, path => path + PartialSuffix);
        try
        {
            Directory.CreateDirectory(folder);
            foreach (string path in paths)
                CheckReplaceable(path);

            SideBySide.Each(paths.Length, file => WritePartial(partials[file], files[file]));
            for (int i = 0; i < paths.Length; i++)
                File.Move(partials[i], paths[i], overwrite: true);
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

    /// <summary>Whether a run was killed while it wrote this file. Writing it again clears that up.</summary>
    public static bool WasInterrupted(string path) => File.Exists(path + PartialSuffix);

    private static void WritePartial(string path, OutputFile file)
    {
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
