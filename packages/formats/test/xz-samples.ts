// Packed by liblzma, with a CRC-32 as VTK has.

/** `SQUARE`, as little-endian singles. */
export const PACKED_SQUARE = Buffer.from(
  `/Td6WFoAAAFpIt42AgAhARYAAAB0L+Wj4AAvABBdAABs1lCak3le7lPeuY8UAAAAuI7wyAABKDAtKwJbkEKZDQEAAAAAAVla`,
  'base64',
);

/** Over 2 MB, so that it takes two chunks. */
export const squares = () =>
  Array.from({ length: 60 }, (_, n) => `${n} squared is ${n * n}; `)
    .join('')
    .repeat(2200);

export const PACKED_SQUARES = Buffer.from(
  `/Td6WFoAAAFpIt42AgAhARYAAAB0L+Wj//9EAnJdABgICud6GZsPURQnMtDY6RQMbv6Zm3Z4nMB0QBM+YzCV6wwW8Vh+LmjITwjKiIu89RYsb6XVuoFG
IgLTJHjJHX/Obo+wR8QLwfTcljr37Wx0exV7NyKa70GU2rNyC4cVCKOV5L8LoFPpHRVVo3uduARxqL+L/+EX2YCpFWQjELfgimea7M1X8PEB8x89sDEs
SLAw+gq7Dmjb8RVDShHFvdzZRDCCXM14yTLah7b2C2MUhp0VmS/75ESrRU3gLEO1xgs3cJEon0kmarDNMMuy+gBjxV03lvviNNRxSaqgVjcjFDlfCC1l
p+9lvihSIKkHON++nKQ5wWHgfoLsxYmucIY1v09Y0ph7C8LEKdwzfmV8DPVpApWN/rVn64KRF3tWiBN+k1xF782VqzcIgpf5y7VgmlWlzqVoZCIzkuAT
i8RXTs/cnj3tB5si+OdjkTunZk/66T7D2wOIu362ibhJ57vVeOX0AX3cncAGmE2Y/div1ZAPxCVT+PWRNjEFpbDub8FwTUcM0ZERqq1gHbrOsScYXFmG
6WZSWL7pdqxZ5OVbBQj5x9qt/PtSK3TNHlsgQvndUz34KWQJO4DLKmzftTvwxL0uX6oPPktmQpATDv8Qk/hxeFn4C83/lShGD6n8fN77mjAuVsCPhfOD
gcBlxCVT+PWRNjEFpbDub8FwTUcM0ZERqq1gHbrOsScYXFmG6WZSWL7pdqxZ5OVbBQj5x9qt/PtSK3TNHlsgQvndUz34KWQJO4DLKmzftTvwxL0uX6oP
PktmQpATDv8Qk/hxeFn4C83/lShGD6n8fN77mjAuVsCPhfODgcBlxCVT+PWEfgIShmf6AEAA7HNTp/2+rnwxGp+3jTFucJ6nI1/sKMuF0ZWYin4qkfIn
dfcZwAaYTZj92K/VkA/EJVP49ZE2MQWlsO4m22nRAADQSOkQAAHQBcDOmQELE3MjPjANiwIAAAAAAVla`,
  'base64',
);
