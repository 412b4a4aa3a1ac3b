namespace Evacuation.Dxf;

/// <summary>How tags are laid down as bytes.</summary>
internal enum TagForm
{
    Text,

    /// <summary>R12 and older: one byte for a group code. The byte 255 says that a code of two bytes follows.</summary>
    BinaryShortCodes,

    Binary,
}
