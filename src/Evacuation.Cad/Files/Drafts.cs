using System.Collections.Immutable;

namespace Evacuation.Cad.Files;

/// <summary>
/// Settings, rooms and building files as an editor holds them before they are saved. They are read in place of those
/// on disk, so that a plan of the drafts is the plan of the saved files.
/// </summary>
/// <param name="files">By full path. Null stands for a file that is not there.</param>
internal sealed class Drafts(ImmutableSortedDictionary<string, byte[]?> files)
{
    public static Drafts None { get; } =
        new(
            ImmutableSortedDictionary.Create<string, byte[]?>(StringComparer.FromComparison(DrawingFile.PathComparison))
        );

    public IReadOnlyDictionary<string, byte[]?> Files => files;

    public Drafts With(string path, byte[]? content) => new(files.SetItem(Path.GetFullPath(path), content));

    public bool Exists(string path) => IsDraft(path, out byte[]? content) ? content is not null : File.Exists(path);

    /// <exception cref="BadInputException">There is no such file, or it cannot be read.</exception>
    public byte[] ReadBytes(string path) =>
        IsDraft(path, out byte[]? content) ? content ?? throw InputFiles.NoSuchFile() : InputFiles.ReadBytes(path);

    /// <exception cref="BadInputException">The same, or it is no text.</exception>
    public string ReadText(string path) => InputFiles.TextOf(ReadBytes(path));

    private bool IsDraft(string path, out byte[]? content)
    {
        content = null;
        return !files.IsEmpty && files.TryGetValue(Path.GetFullPath(path), out content);
    }
}
